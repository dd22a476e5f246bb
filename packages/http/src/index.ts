export { type HttpClient, type HttpClientOptions, httpClient } from './client/client.ts';
export { exchange } from './exchange.ts';
export { httpMatchers } from './matchers.ts';
export type { ExchangeOptions } from './options.ts';
export type { RequestSpec } from './request/request.ts';
export type { ResponseSpec } from './response/expectations.ts';
export type { Exchange, HttpRequest, HttpResponse } from './round-trip.ts';
export type { ExchangeSpec } from './rulings.ts';
export { httpSentences } from './sentences.ts';
