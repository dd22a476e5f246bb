import { Reporter } from '@tellwhy/runners';

export type { ExplainReport } from '@tellwhy/report';

export default Reporter;
