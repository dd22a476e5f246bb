// The door for the command, which names the journal before the run and reads it afterwards.

export { type Gaps, readJournal } from '../read.ts';
export { namedJournal, variablesFor } from '../variables.ts';
