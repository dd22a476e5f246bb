export { type Group, groupsOf } from './groups.ts';
export { htmlOf } from './html.ts';
export { type ExplainReport, jsonOf } from './json.ts';
export { type Listed, listFailures } from './listed.ts';
export { plainMessage, printGroups } from './print-groups.ts';
export { summaryOf } from './summary.ts';
export { Spectrum } from './suspects.ts';
export { textOfBlocks } from './text.ts';
export { Unfinished } from './unfinished.ts';
