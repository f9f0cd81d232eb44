import type { IncomingMessage, RequestListener } from "node:http";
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

/** A function for each endpoint. A path is a glob that matches only itself. */
export type Handlers<Routes extends object> = {
  readonly [Path in keyof Routes & string]: {
    readonly [Method in keyof Routes[Path] & HttpMethod]: (
      context: Extract<
        InterceptorContext<Routes, "before", Path>,
        { method: Method }
      >,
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

/** It trusts the body to have its declared type. A real server validates it. */
export function createListener<Routes extends object>(
  handlers: Handlers<Routes>,
  { before, after }: Interceptors<Routes> = {},
): RequestListener {
  async function answer(request: IncomingMessage): Promise<unknown> {
    const { method = "GET", url = "/", headers } = request;
    const [requested = ""] = url.split("?");
    for (const [path, methods] of Object.entries(
      handlers as unknown as Table,
    )) {
      const params = readPath(path, requested);
      const handler = methods[method];
      if (!params || !handler) continue;
      const context = {
        path,
        method,
        params,
        headers,
        body: decode(await text(request)),
      };
      await intercept(before, context);
      const done = { ...context, returned: await handler(context) };
      await intercept(after, done);
      return done.returned;
    }
    throw new HttpError(404, `No route: ${method} ${requested}`);
  }

  return (request, response) => {
    answer(request).then(
      (value) => response.end(encode(value)),
      (error: unknown) => {
        if (error instanceof HttpError)
          response.writeHead(error.status).end(error.message);
        else response.writeHead(500).end();
      },
    );
  };
}
