/** The audit cannot be done as it was asked for. This is told without a stack. */
export class Refusal extends Error {}
