export { type Exchange, exchange, type HttpRequest, type HttpResponse } from './exchange.ts';
export { httpMatchers } from './matchers.ts';
export type { RequestSpec } from './request/request.ts';
export type { ResponseSpec } from './response/expectations.ts';
export type { ExchangeSpec } from './rulings.ts';
export { httpSentences } from './sentences.ts';
