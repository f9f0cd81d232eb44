import type { AppContext } from "./interceptor-context.js";
import type { Interceptors } from "./interceptors.js";

/**
 * The type of a function that checks interceptors and hands them back. A glob
 * narrows its handler's context, and one that matches no route is an error.
 * The result forgets the globs, so whoever runs a handler must match first.
 *
 * @typeParam Routes - The table of routes.
 * @typeParam App - What the application adds to each context, such as `user`.
 * See `InterceptorContext`.
 *
 * @example
 * ```ts
 * import type { DefineInterceptors } from "type-anatomy/http";
 *
 * declare const define: DefineInterceptors<{
 *   "/health": { GET: { response: boolean } };
 *   "/users/:id": { GET: { response: string } };
 * }>;
 *
 * define({
 *   after: [
 *     {
 *       matcher: "/users/*",
 *       handler(context) {
 *         const params = context.params;
 *         //    ^? const params: { id: string; }
 *       },
 *     },
 *   ],
 * });
 * ```
 */
export interface DefineInterceptors<
  Routes extends object,
  App extends AppContext = undefined,
> {
  // Without the `| []`, 5.0 types each handler by the constraint, not its glob.
  <
    Before extends readonly unknown[] | [] = unknown[],
    After extends readonly unknown[] | [] = unknown[],
  >(
    interceptors: Interceptors<Routes, Before, After, App>,
  ): Interceptors<Routes, unknown[], unknown[], App>;
}
