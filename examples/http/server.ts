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
import { matches, type Matcher, type Routed } from "./matchers.js";
import { exactnessOf, readPath } from "./paths.js";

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

interface Context extends Routed {
  readonly [member: string]: unknown;
}
type Handler = (context: Context) => unknown;
type Table = Record<string, Partial<Record<string, Handler>>>;
interface Interceptor {
  readonly matcher: Matcher<Context>;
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
  App extends object | undefined = undefined,
>(): DefineInterceptors<Routes, App> {
  return (interceptors) => interceptors;
}

async function intercept(list: unknown, context: Context): Promise<void> {
  for (const each of (list ?? []) as Interceptor[]) {
    if (matches(each.matcher, context)) await each.handler(context);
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

/**
 * The most exact route answers, wherever it is listed, as a declared path wins
 * in the types. A HEAD is answered as a GET, whose body Node then leaves out.
 */
function endpointFor(table: Table, asked: string, requested: string) {
  const allowed = new Set<string>();
  const routes = Object.entries(table).sort(
    ([one], [other]) => exactnessOf(other) - exactnessOf(one),
  );
  for (const [path, methods] of routes) {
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

/** The query as interceptors see it: a name that is sent again gives a list. */
function queryObject(query: URLSearchParams): Record<string, unknown> {
  return Object.fromEntries(
    [...query].map(([name, value]) => {
      const all = query.getAll(name);
      return [name, all.length > 1 ? all : value];
    }),
  );
}

/** Interceptors with an application context need a function that makes it. */
type Setup<Routes extends object, App extends object | undefined> = [
  App,
] extends [undefined]
  ? [interceptors?: Interceptors<Routes>]
  : [
      interceptors: Interceptors<Routes, unknown[], unknown[], App>,
      appOf: (request: IncomingMessage) => App | Promise<App>,
    ];

/** It trusts the body to have its declared type. A real server validates it. */
export function createListener<
  Routes extends object,
  App extends object | undefined = undefined,
>(
  handlers: Handlers<Routes>,
  ...[interceptors, appOf]: Setup<Routes, App>
): RequestListener {
  async function answer(
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<unknown> {
    const { method = "GET", url: target = "/", headers } = request;
    // HTTP/1.1 lets a request name its target as an absolute URL.
    const url = target.replace(/^https?:\/\/[^/?]*\/?/i, "/");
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
    const context = {
      ...(await appOf?.(request)),
      ...route,
      query: queryObject(query),
      headers,
      body,
      setHeader: (name: string, value: string) =>
        void response.setHeader(name, value),
    };
    await intercept(interceptors?.before, context);
    const returned = await handler({ ...context, query });
    await intercept(interceptors?.after, { ...context, returned });
    return returned;
  }

  async function respond(
    request: IncomingMessage,
    response: ServerResponse,
  ): Promise<void> {
    try {
      const value = await answer(request, response);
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
