import type { RequestContext } from "./client-middleware.js";
import type { HttpResponse } from "./http-response.js";

type Outcome<Response> = Response | { readonly retry: true };

/**
 * Looks at each response, and returns it, another one, or `{ retry: true }` to
 * have the request sent again. `attempt` counts from 1.
 *
 * @typeParam Response - The client's response type.
 *
 * @example
 * ```ts
 * import type { ResponseInterceptor } from "type-anatomy/http";
 *
 * const retryTwice: ResponseInterceptor = (response, context, attempt) => {
 *   const busy = response.status === 503 && context.method === "GET";
 *   //    ^? const busy: boolean
 *   return busy && attempt < 3 ? { retry: true } : response;
 * };
 * ```
 */
export type ResponseInterceptor<Response extends HttpResponse = HttpResponse> =
  (
    response: Response,
    context: RequestContext,
    attempt: number,
  ) => Outcome<Response> | Promise<Outcome<Response>>;

export {};
