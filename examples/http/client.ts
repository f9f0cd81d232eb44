import type {
  ClientMiddleware,
  FetchError,
  FetchResult,
  HttpResponse,
  RequestContext,
  ResponseInterceptor,
  TypedFetch,
} from "type-anatomy/http";
import { fillPath } from "./paths.js";
import {
  contextOf,
  failureOf,
  resultOf,
  transmit,
  type RequestOptions,
} from "./request.js";

export interface ClientConfig {
  readonly baseUrl: string;
  readonly middleware?: readonly ClientMiddleware[];
  readonly interceptor?: ResponseInterceptor;
}

/** What `FetchOptions` comes to, whatever the route. */
interface Options extends RequestOptions {
  readonly onRequest?: (context: RequestContext) => unknown;
  readonly onResponse?: (response: HttpResponse) => unknown;
  readonly onSuccess?: (data: unknown) => unknown;
  readonly onError?: (error: FetchError) => unknown;
}

function send(
  context: RequestContext,
  options: Options,
  [first, ...rest]: readonly ClientMiddleware[],
): Promise<HttpResponse> {
  if (!first) return transmit(context, options);
  return Promise.resolve(first(context, () => send(context, options, rest)));
}

async function settle(
  context: RequestContext,
  options: Options,
  config: ClientConfig,
): Promise<HttpResponse> {
  for (let attempt = 1; ; attempt++) {
    const response = await send(context, options, config.middleware ?? []);
    const outcome =
      (await config.interceptor?.(response, context, attempt)) ?? response;
    if (!("retry" in outcome)) return outcome;
  }
}

export function createClient<Routes extends object>(
  config: ClientConfig,
): TypedFetch<Routes> {
  async function request(
    route: string,
    options: Options,
  ): Promise<FetchResult<unknown>> {
    try {
      const path = fillPath(route, options.params ?? {});
      const context = contextOf(config.baseUrl + path, options);
      await options.onRequest?.(context);
      const response = await settle(context, options, config);
      await options.onResponse?.(response);
      return await resultOf(response);
    } catch (cause) {
      return failureOf(cause);
    }
  }

  return (async (route: string, options: Options = {}) => {
    const result = await request(route, options);
    if (result.error) await options.onError?.(result.error);
    else await options.onSuccess?.(result.data);
    return result;
  }) as TypedFetch<Routes>;
}
