import type { FetchResult } from "./fetch-result.js";
import type { HttpResponse } from "./http-response.js";
import type { Stage } from "./stage.js";

type Outcome<Response> = Response | { readonly retry: true };

/**
 * Looks at each response, and returns it, another one, or `{ retry: true }` to
 * have the request sent again. `attempt` counts from 1.
 *
 * @typeParam Response - The client's response type. Pass a `FetchResult` to
 * read and change `data` and `error`, as `ClientMiddleware` describes.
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
 *
 * @example
 * ```ts
 * import type { FetchResult, ResponseInterceptor } from "type-anatomy/http";
 *
 * const nameThePath: ResponseInterceptor<FetchResult<unknown>> = (result) => {
 *   if (result.error) result.error.message += ` (${result.request.path})`;
 *   const status = result.status;
 *   //    ^? const status: number
 *   return result;
 * };
 * ```
 */
export type ResponseInterceptor<
  Response extends HttpResponse | FetchResult<unknown> = HttpResponse,
> = (
  response: Stage<Response>["response"],
  context: Stage<Response>["request"],
  attempt: number,
) =>
  | Outcome<Stage<Response>["response"]>
  | Promise<Outcome<Stage<Response>["response"]>>;

export {};
