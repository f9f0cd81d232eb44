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
  readonly headers?: Record<string, string | undefined>;
  readonly body?: unknown;
  readonly onRequest?: (context: RequestContext) => unknown;
  readonly onResponse?: (response: HttpResponse) => unknown;
  readonly onSuccess?: (data: unknown) => unknown;
  readonly onError?: (error: FetchError) => unknown;
}

/** A declared query can hold any type, and not every type has a form in a URL. */
function queryText(name: string, value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (typeof value === "string") return value;
  if (
    typeof value === "number" ||
    typeof value === "boolean" ||
    typeof value === "bigint"
  )
    return String(value);
  throw new Error(
    `The query value ${name} must be text, a number, a boolean or a date`,
  );
}

/** Header names are case-insensitive, so the last spelling of each one wins. */
function lowerCased(
  headers: Record<string, string | undefined>,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(headers).flatMap(([name, value]) =>
      value === undefined ? [] : [[name.toLowerCase(), value]],
    ),
  );
}

function contextOf(
  baseUrl: string,
  route: string,
  options: Options,
): RequestContext {
  const url = new URL(baseUrl + fillPath(route, options.params ?? {}));
  for (const [name, values] of Object.entries(options.query ?? {})) {
    for (const value of [values].flat()) {
      if (value !== undefined && value !== null)
        url.searchParams.append(name, queryText(name, value));
    }
  }
  return {
    method: options.method ?? "GET",
    url: url.href,
    headers: lowerCased(options.headers ?? {}),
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
  const { url, method, body } = context;
  const headers = lowerCased(context.headers);
  // `fetch` throws if a GET or a HEAD has a body.
  if (body === undefined || method === "GET" || method === "HEAD") {
    delete headers["content-type"];
    return fetch(url, { method, headers });
  }
  headers["content-type"] ??= "application/json";
  return fetch(url, { method, headers, body: encode(body) });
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

/** A response that cannot be read is an error, with the status that it came with. */
async function resultOf(response: HttpResponse): Promise<FetchResult<unknown>> {
  const { ok, status, statusText } = response;
  try {
    const text = await response.text();
    return ok
      ? { data: decode(text), error: null }
      : {
          data: null,
          error: { status, statusText, message: text || statusText },
        };
  } catch (cause) {
    const message =
      cause instanceof SyntaxError
        ? "The response is not JSON"
        : "The response was cut short";
    return {
      data: null,
      error: { status, statusText, message, details: cause },
    };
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
