import type {
  IncomingMessage,
  RequestListener,
  ServerResponse,
} from "node:http";
import { text } from "node:stream/consumers";
import type {
  DefineInterceptors,
  HttpMethod,
  InterceptorContext,
  Interceptors,
  RouteResponse,
} from "type-anatomy/http";
import { decode, encode } from "./json.js";
import { matchesGlob, readPath } from "./paths.js";

/**
 * A function for each endpoint. A path is a glob that matches only itself. The
 * query arrives as text, whatever the table declares, so it is left unparsed.
 */
export type Handlers<Routes extends object> = {
  readonly [Path in keyof Routes & string]: {
    readonly [Method in keyof Routes[Path] & HttpMethod]: (
      context: Extract<
        InterceptorContext<Routes, "before", Path>,
        { method: Method }
      > & { readonly query: URLSearchParams },
    ) => RouteResponse<Routes, Path, Method>;
  };
};

interface Context {
  readonly path: string;
}
type Handler = (context: Context) => unknown;
type Table = Record<string, Partial<Record<string, Handler>>>;
interface Interceptor {
  readonly matcher: string | RegExp | ((context: Context) => boolean);
  readonly handler: Handler;
}

/** Throw it from a handler or an interceptor to answer with its status. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(message);
  }
}

export function interceptorsFor<
  Routes extends object,
>(): DefineInterceptors<Routes> {
  return (interceptors) => interceptors;
}

function matches({ matcher }: Interceptor, context: Context): boolean {
  if (typeof matcher === "string") return matchesGlob(context.path, matcher);
  if (typeof matcher === "function") return matcher(context);
  return context.path.search(matcher) !== -1;
}

async function intercept(list: unknown, context: Context): Promise<void> {
  for (const each of (list ?? []) as Interceptor[]) {
    if (matches(each, context)) await each.handler(context);
  }
}

/** What cannot be decoded is the fault of the request. */
function orBadRequest<Value>(read: () => Value, message: string): Value {
  try {
    return read();
  } catch {
    throw new HttpError(400, message);
  }
}

/** A HEAD is answered as a GET, whose body Node then leaves out. */
function endpointFor(table: Table, asked: string, requested: string) {
  const allowed = new Set<string>();
  for (const [path, methods] of Object.entries(table)) {
    const params = readPath(path, requested);
    if (!params) continue;
    const method = asked === "HEAD" && !methods.HEAD ? "GET" : asked;
    const handler = methods[method];
    if (handler) return { handler, path, method, params };
    for (const other of Object.keys(methods)) allowed.add(other);
  }
  const message = `No route: ${asked} ${requested}`;
  if (allowed.size === 0) throw new HttpError(404, message);
  if (allowed.has("GET")) allowed.add("HEAD");
  throw new HttpError(405, message, { allow: [...allowed].join(", ") });
}

/** It trusts the body to have its declared type. A real server validates it. */
export function createListener<Routes extends object>(
  handlers: Handlers<Routes>,
  { before, after }: Interceptors<Routes> = {},
): RequestListener {
  async function answer(request: IncomingMessage): Promise<unknown> {
    const { method = "GET", url = "/", headers } = request;
    const [requested = ""] = url.split("?");
    const query = new URLSearchParams(url.slice(requested.length));
    orBadRequest(
      () => decodeURIComponent(requested),
      "The path has a bad escape",
    );
    const { handler, ...route } = endpointFor(
      handlers as unknown as Table,
      method,
      requested,
    );
    const sent = await text(request);
    const body = orBadRequest(() => decode(sent), "The body is not JSON");
    const context = { ...route, query, headers, body };
    await intercept(before, context);
    const done = { ...context, returned: await handler(context) };
    await intercept(after, done);
    return done.returned;
  }

  async function respond(
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    try {
      const value = await answer(request);
      if (value === undefined) {
        response.writeHead(204).end();
        return;
      }
      const body = encode(value);
      response.writeHead(200, { "content-type": "application/json" }).end(body);
    } catch (cause) {
      const { status, message, headers } =
        cause instanceof HttpError
          ? cause
          : new HttpError(500, "Internal Server Error");
      response
        .writeHead(status, {
          "content-type": "text/plain; charset=utf-8",
          ...headers,
        })
        .end(message);
    }
  }

  return (request, response) => void respond(request, response);
}
