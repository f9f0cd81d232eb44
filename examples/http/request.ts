import type {
  FetchResult,
  HttpMethod,
  HttpResponse,
  RequestContext,
} from "type-anatomy/http";
import { decode, encode } from "./json.js";

/** What the options of a call come to, whatever the route, but for callbacks. */
export interface RequestOptions {
  readonly method?: HttpMethod;
  readonly params?: Record<string, string>;
  readonly query?: Record<string, unknown>;
  readonly headers?: Record<string, string | undefined>;
  readonly body?: unknown;
  readonly signal?: AbortSignal;
  readonly credentials?: RequestCredentials;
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

export function contextOf(
  address: string,
  options: RequestOptions,
): RequestContext {
  const url = new URL(address);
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

export function transmit(
  context: RequestContext,
  { signal, credentials }: RequestOptions,
): Promise<HttpResponse> {
  const { url, method, body } = context;
  const headers = lowerCased(context.headers);
  const init = { method, headers, signal, credentials };
  // `fetch` throws if a GET or a HEAD has a body.
  if (body === undefined || method === "GET" || method === "HEAD") {
    delete headers["content-type"];
    return fetch(url, init);
  }
  headers["content-type"] ??= "application/json";
  return fetch(url, { ...init, body: encode(body) });
}

/** A response that cannot be read is an error, with the status that it came with. */
export async function resultOf(
  response: HttpResponse,
): Promise<FetchResult<unknown>> {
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

/** The result of a request to which no response came. */
export function failureOf(cause: unknown): FetchResult<never> {
  const message = cause instanceof Error ? cause.message : String(cause);
  return {
    data: null,
    error: { status: 0, statusText: "", message, details: cause },
  };
}
