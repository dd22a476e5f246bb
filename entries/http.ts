/// <reference types="node" preserve="true" />

export {
  type Exchange,
  type ExchangeSpec,
  exchange,
  type HttpRequest,
  type HttpResponse,
  httpMatchers,
  httpSentences,
  type RequestSpec,
  type ResponseSpec,
} from '@tellwhy/http';
