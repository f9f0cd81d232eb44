import type {
  ClientMiddleware,
  FetchError,
  FetchResult,
  HttpMethod,
  HttpResponse,
  RequestContext,
  ResponseInterceptor,
  TypedFetch,
} from "type-anatomy/http";
import { decode, encode } from "./json.js";
import { fillPath } from "./paths.js";

export interface ClientConfig {
  readonly baseUrl: string;
  readonly middleware?: readonly ClientMiddleware[];
  readonly interceptor?: ResponseInterceptor;
}

/** What `FetchOptions` comes to, whatever the route. */
interface Options {
  readonly method?: HttpMethod;
  readonly params?: Record<string, string>;
  readonly query?: Record<string, unknown>;
  readonly headers?: Record<string, string>;
  readonly body?: unknown;
  readonly onRequest?: (context: RequestContext) => unknown;
  readonly onResponse?: (response: HttpResponse) => unknown;
  readonly onSuccess?: (data: unknown) => unknown;
  readonly onError?: (error: FetchError) => unknown;
}

function contextOf(
  baseUrl: string,
  route: string,
  options: Options,
): RequestContext {
  const url = new URL(baseUrl + fillPath(route, options.params ?? {}));
  for (const [name, values] of Object.entries(options.query ?? {})) {
    for (const value of [values].flat() as (string | undefined)[]) {
      if (value !== undefined) url.searchParams.append(name, value);
    }
  }
  return {
    method: options.method ?? "GET",
    url: url.href,
    headers: { "content-type": "application/json", ...options.headers },
    body: options.body,
    abort(reason = "Aborted") {
      throw new Error(reason);
    },
  };
}

function send(
  context: RequestContext,
  [first, ...rest]: readonly ClientMiddleware[],
): Promise<HttpResponse> {
  if (first) return Promise.resolve(first(context, () => send(context, rest)));
  const { url, method, headers, body } = context;
  return fetch(url, {
    method,
    headers,
    body: body === undefined ? null : encode(body),
  });
}

async function settle(
  context: RequestContext,
  config: ClientConfig,
): Promise<HttpResponse> {
  for (let attempt = 1; ; attempt++) {
    const response = await send(context, config.middleware ?? []);
    const outcome =
      (await config.interceptor?.(response, context, attempt)) ?? response;
    if (!("retry" in outcome)) return outcome;
  }
}

async function resultOf(response: HttpResponse): Promise<FetchResult<unknown>> {
  const { ok, status, statusText } = response;
  const text = await response.text();
  return ok
    ? { data: decode(text), error: null }
    : {
        data: null,
        error: { status, statusText, message: text || statusText },
      };
}

export function createClient<Routes extends object>(
  config: ClientConfig,
): TypedFetch<Routes> {
  async function request(
    route: string,
    options: Options,
  ): Promise<FetchResult<unknown>> {
    try {
      const context = contextOf(config.baseUrl, route, options);
      await options.onRequest?.(context);
      const response = await settle(context, config);
      await options.onResponse?.(response);
      return await resultOf(response);
    } catch (cause) {
      const message = cause instanceof Error ? cause.message : String(cause);
      return {
        data: null,
        error: { status: 0, statusText: "", message, details: cause },
      };
    }
  }

  return (async (route: string, options: Options = {}) => {
    const result = await request(route, options);
    if (result.error) await options.onError?.(result.error);
    else await options.onSuccess?.(result.data);
    return result;
  }) as TypedFetch<Routes>;
}
