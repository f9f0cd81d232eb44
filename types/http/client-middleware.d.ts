import type { HttpResponse } from "./http-response.js";
import type { HttpMethod } from "./http-method.js";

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
 * @typeParam Response - The client's response type.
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
 */
export type ClientMiddleware<Response extends HttpResponse = HttpResponse> = (
  context: RequestContext,
  next: () => Promise<Response>,
) => Response | Promise<Response>;
