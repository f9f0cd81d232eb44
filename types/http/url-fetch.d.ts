import type { Refusal, Strictest } from "../internal/refusal.js";
import type { InferNames, UndefinedMethod } from "./call-options.js";
import type { SharedOptions } from "./fetch-options.js";
import type { FetchError, FetchResult } from "./fetch-result.js";
import type { HttpMethod } from "./http-method.js";
import type { HttpResponse } from "./http-response.js";
import type { MatchedRoutes } from "./matched-routes.js";
import type { EachEndpoint, NeedsVerdict } from "./route-needs.js";
import type { RouteResponse } from "./route-response.js";
import type { ParsedRequest } from "./stage.js";

type EachMatched<
  Routes,
  Path extends string,
  Method extends string,
  Names extends string,
  Route = MatchedRoutes<Routes, Path>,
> = Route extends keyof Routes
  ? EachEndpoint<Routes[Route], Path, Method, Names>
  : never;

/** As `RouteNeeds`. The params are read from the path as it is written. */
type UrlNeeds<
  Routes,
  Path extends string,
  Method extends string,
  Names extends string,
> = (
  Path extends unknown ? EachMatched<Routes, Path, Method, Names> : never
) extends (needs: infer All) => void
  ? All
  : never;

type UrlData<
  Routes extends object,
  Path extends string,
  Method extends string,
> = RouteResponse<Routes, MatchedRoutes<Routes, Path>, Method>;

type UrlCallbacks<Data> = {
  /** Runs before the request is sent. */
  readonly onRequest?: (request: ParsedRequest<FetchResult<Data>>) => unknown;
  /** Runs when a response arrives, whatever its status. */
  readonly onResponse?: (event: {
    response: HttpResponse;
    data: unknown;
  }) => unknown;
  readonly onSuccess?: (event: { data: Data }) => unknown;
  readonly onError?: (event: { error: FetchError }) => unknown;
} & {};

type UnmatchedVerdict<Path extends string> =
  Path extends `${string}?${string}=${string}`
    ? "Move the text after ? to the option query"
    : `Unknown path: ${Path}`;

/** `Known` is the verdict for a path that has a route. */
type PathVerdict<
  Routes,
  Path extends string,
  Known = "ok",
> = Path extends unknown
  ? MatchedRoutes<Routes, Path> extends never
    ? UnmatchedVerdict<Path>
    : Known
  : never;

/** A call without options is a GET that needs none. */
type BareUrlVerdict<Routes, Path extends string> = Path extends unknown
  ? PathVerdict<
      Routes,
      Path,
      NeedsVerdict<UrlNeeds<Routes, Path, "GET", string>, Path>
    >
  : never;

/**
 * While a path is unknown, offers the declared ones, for editors to complete.
 * It also has a template string inferred as a template literal type.
 */
type PathHints<Routes, Path extends string> =
  MatchedRoutes<Routes, Path> extends never ? keyof Routes & string : never;

/** `undefined`, where the options could be left out. */
type NoUrlOptions<Routes, Path extends string, Method> = [
  "GET",
  BareUrlVerdict<Routes, Path>,
] extends [Method, "ok"]
  ? undefined
  : never;

/**
 * The type of a fetch function that takes a concrete path, such as `"/users/7"`
 * or `` `/users/${id}` ``, as well as a declared one with `params`. Its options
 * are those of `TypedFetch`, but each callback is given an object: `{ data }`,
 * `{ error }`, `{ response, data }`, or the request with its `path` and `query`.
 *
 * A path that is declared wins. Any other has every route that it fits: the
 * options must suit each, and the results unite. A `${string}` stands for one
 * parameter, so encode it. A parameter's regular expression is not checked.
 * If a path is or holds a type parameter, use `TypedFetch` and `params`.
 *
 * @typeParam Routes - For each path and method, `{ response, body?, query? }`.
 *
 * @example
 * ```ts
 * import type { UrlFetch } from "type-anatomy/http";
 *
 * declare const api: UrlFetch<{
 *   "/teams/:team": { GET: { response: string } };
 *   "/teams/:team/size": { GET: { response: number } };
 * }>;
 * declare const team: string;
 *
 * const name = (await api("/teams/red")).data;
 * //    ^? const name: string | null
 *
 * const size = (await api(`/teams/${encodeURIComponent(team)}/size`)).data;
 * //    ^? const size: number | null
 * ```
 */
export interface UrlFetch<Routes extends object> {
  <Path extends string>(
    path:
      | (Path & Refusal<Strictest<BareUrlVerdict<Routes, Path>>>)
      | PathHints<Routes, Path>,
  ): Promise<FetchResult<UrlData<Routes, Path, "GET">>>;
  <
    Path extends string,
    Method extends HttpMethod | (string & {}) = "GET",
    Names extends string = string,
    Written = never,
  >(
    path:
      | (Path & Refusal<Strictest<PathVerdict<Routes, Path>>>)
      | PathHints<Routes, Path>,
    options:
      | (UrlNeeds<Routes, Path, Method, Names> &
          Omit<SharedOptions<Method, Names>, `on${string}`> &
          UrlCallbacks<UrlData<Routes, Path, Method>>)
      | NoUrlOptions<Routes, Path, Method>
      | InferNames<Method, Names, Written>
      | UndefinedMethod<Written>,
  ): Promise<FetchResult<UrlData<Routes, Path, Method>>>;
}

export {};
