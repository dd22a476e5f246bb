export { explainEmptyQuery, explainQueryError } from './explain.ts';
