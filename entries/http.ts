/// <reference types="node" preserve="true" />

export {
  type Exchange,
  type ExchangeOptions,
  type ExchangeSpec,
  exchange,
  type HttpClient,
  type HttpClientOptions,
  type HttpRequest,
  type HttpResponse,
  httpClient,
  httpMatchers,
  httpSentences,
  type RequestSpec,
  type ResponseSpec,
} from '@tellwhy/http';
