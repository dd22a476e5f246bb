/** A value of which only its text in a snapshot is known, such as `[Function]` or `Any<Number>`. */
export class Verbatim extends String {}
