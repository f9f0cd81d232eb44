import type { UnionToIntersection } from "../union/union-to-intersection.js";
import type { RequestContext } from "./client-middleware.js";
import type { FetchError } from "./fetch-result.js";
import type { HttpResponse } from "./http-response.js";
import type { RouteParams } from "./route-params.js";
import type { RouteResponse } from "./route-response.js";
import type { HttpMethod } from "./http-method.js";

type QueryValue = string | number | boolean;

/** The query of an endpoint that declares none. */
type OpenQuery = {
  readonly [name: string]: QueryValue | readonly QueryValue[] | undefined;
};

type ParamsOption<Params> = keyof Params extends never
  ? unknown
  : {} extends Params
    ? { readonly params?: Params }
    : { readonly params: Params };

/** `Pick` keeps a `body` or `query` as optional as the endpoint declares it. */
type EndpointOptions<Endpoint> = Pick<
  Endpoint,
  keyof Endpoint & ("body" | "query")
> &
  ("query" extends keyof Endpoint ? unknown : { readonly query?: OpenQuery });

/** Lets the other options pass, so that the error is about the method. */
type NoRoute<Path extends string, Method extends string> = {
  method: { error: `No route: ${Method} ${Path}` };
} & Partial<Record<"params" | "body" | "query", unknown>>;

type RouteOptions<
  Route,
  Path extends string,
  Method extends string,
> = Method extends keyof Route
  ? (Method extends "GET" ? unknown : { readonly method: Method }) &
      ParamsOption<RouteParams<Path>> &
      EndpointOptions<Route[Method]>
  : NoRoute<Path, Method>;

/** A member for each path. `RouteOptions` gives one for each method. */
type EachRoute<
  Routes,
  Path extends keyof Routes & string,
  Method extends string,
> = Path extends unknown ? RouteOptions<Routes[Path], Path, Method> : never;

/**
 * The options of one `TypedFetch` call: `params`, `body` and `query` as the
 * route needs them, `method` unless it is GET, `headers`, and four callbacks.
 * Use it to forward options through a function of your own. A union of paths
 * or methods must meet the needs of every member.
 *
 * @typeParam Routes - The table of routes.
 * @typeParam Path - One of its paths.
 * @typeParam Method - One of that path's methods.
 *
 * @example
 * ```ts
 * import type { FetchOptions } from "type-anatomy/http";
 *
 * interface Api {
 *   "/users/:id": { GET: { response: string } };
 * }
 *
 * type Params = FetchOptions<Api, "/users/:id">["params"];
 * //   ^? type Params = { id: string; }
 * ```
 */
export type FetchOptions<
  Routes extends object,
  Path extends keyof Routes & string,
  Method extends HttpMethod = "GET",
> = UnionToIntersection<EachRoute<Routes, Path, Method>> & {
  readonly method?: Method;
  readonly headers?: { readonly [name: string]: string };
  /** Runs before the request is sent. */
  readonly onRequest?: (context: RequestContext) => unknown;
  /** Runs when a response arrives, whatever its status. */
  readonly onResponse?: (response: HttpResponse) => unknown;
  readonly onSuccess?: (data: RouteResponse<Routes, Path, Method>) => unknown;
  readonly onError?: (error: FetchError) => unknown;
};

export {};
