import type { FetchResult } from "./fetch-result.js";
import type { HttpResponse } from "./http-response.js";
import type { HttpMethod } from "./http-method.js";
import type { Stage } from "./stage.js";

/**
 * A request that is about to be sent. Its headers and body can still change.
 *
 * @example
 * ```ts
 * import type { RequestContext } from "type-anatomy/http";
 *
 * type HeaderValues = RequestContext["headers"];
 * //   ^? type HeaderValues = { [name: string]: string; }
 * ```
 */
export interface RequestContext {
  readonly method: HttpMethod;
  /** With the params and the query filled in. */
  readonly url: string;
  headers: { [name: string]: string };
  /** Not yet serialised. */
  body: unknown;
  /** Ends the request with an error. It throws, so nothing after it runs. */
  readonly abort: (reason?: string) => never;
}

/**
 * A step around every request of a client. It may change the context, and
 * returns the response of `next()` or one of its own, or calls `abort`.
 *
 * For a client that parses each response first, pass a `FetchResult`. The
 * response then has `data` and `error`, beside `status`, `ok` and `request`. The
 * context also has `path`, `query` and `aborted`, and `abort` takes a result to
 * answer with.
 *
 * @typeParam Response - The client's response type, or a `FetchResult`.
 *
 * @example
 * ```ts
 * import type { ClientMiddleware } from "type-anatomy/http";
 *
 * const signIn: ClientMiddleware = async (context, next) => {
 *   context.headers.authorization = "Bearer token";
 *   const response = await next();
 *   //    ^? const response: HttpResponse
 *   return response;
 * };
 * ```
 *
 * @example
 * ```ts
 * import type { ClientMiddleware, FetchResult } from "type-anatomy/http";
 *
 * declare const saved: Map<string, unknown>;
 *
 * const offline: ClientMiddleware<FetchResult<unknown>> = async (request, next) => {
 *   const result = await next();
 *   const failure = result.error?.message;
 *   //    ^? const failure: string | undefined
 *   return result.status === 0 && saved.has(request.path)
 *     ? request.abort({ data: saved.get(request.path), error: null })
 *     : result;
 * };
 * ```
 */
export type ClientMiddleware<
  Response extends HttpResponse | FetchResult<unknown> = HttpResponse,
> = (
  context: Stage<Response>["request"],
  next: () => Promise<Stage<Response>["response"]>,
) => Stage<Response>["response"] | Promise<Stage<Response>["response"]>;
