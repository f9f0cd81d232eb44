type ResponseOf<Endpoint> = "response" extends keyof Endpoint
  ? Endpoint["response"]
  : unknown;

/** In a tuple, so that a response of `never` differs from no endpoint at all. */
type Responses<Route, Method> = Route extends unknown
  ? Method extends keyof Route
    ? [ResponseOf<Route[Method]>]
    : never
  : never;

/**
 * What a successful request to one endpoint gives: its `response`, or `unknown`
 * if it declares none.
 *
 * @typeParam Routes - The table of routes.
 * @typeParam Path - One of its paths.
 * @typeParam Method - One of that path's methods.
 *
 * @example
 * ```ts
 * import type { RouteResponse } from "type-anatomy/http";
 *
 * interface Api {
 *   "/names": { GET: { response: string[] } };
 * }
 *
 * type Names = RouteResponse<Api, "/names">;
 * //   ^? type Names = string[]
 * ```
 */
export type RouteResponse<
  Routes extends object,
  Path extends keyof Routes,
  Method extends string = "GET",
> =
  Routes[Path] extends Record<Method, { response: infer Data }>
    ? Data
    : Responses<Routes[Path], Method> extends never
      ? { error: `No route: ${Method} ${Path & string}` }
      : Responses<Routes[Path], Method>[0];

export {};
