import type { Refusal, Strictest } from "../internal/refusal.js";
import type {
  InferNames,
  NoOptions,
  OptionsByConstraint,
  UndefinedMethod,
} from "./call-options.js";
import type { FetchOptions } from "./fetch-options.js";
import type { FetchResult } from "./fetch-result.js";
import type { HttpMethod } from "./http-method.js";
import type { NeedsVerdict, RouteNeeds } from "./route-needs.js";
import type { RouteResponse } from "./route-response.js";

/**
 * A call without options is a GET that needs none. It distributes, so that a
 * generic path is judged by its constraint. `infer Known` keeps the compiler
 * from trying every route while the path is still to be inferred.
 */
type BareVerdict<Routes, Path extends string> = Path extends unknown
  ? [Path] extends [infer Known extends keyof Routes & string]
    ? NeedsVerdict<RouteNeeds<Routes, Known, "GET", string>, Path>
    : `Unknown path: ${Path}`
  : never;

/**
 * The type of a fetch function for a table of routes. The path and the method,
 * GET by default, decide the params, the body, the query and the result. If
 * either is one of several, the options must suit each, and the results unite.
 * A path is written as it is declared. `UrlFetch` also takes `"/users/7"`.
 *
 * @typeParam Routes - For each path and method, `{ response, body?, query? }`.
 *
 * @example
 * ```ts
 * import type { TypedFetch } from "type-anatomy/http";
 *
 * declare const api: TypedFetch<{
 *   "/users/:id": { PATCH: { body: { name: string }; response: boolean } };
 * }>;
 *
 * const result = await api("/users/:id", {
 *   method: "PATCH",
 *   params: { id: "7" },
 *   body: { name: "Ada" },
 * });
 * const saved = result.data;
 * //    ^? const saved: boolean | null
 * ```
 */
// Unlike `string`, `string & {}` does not absorb the methods beside it, so an
// editor still offers them.
export interface TypedFetch<Routes extends object> {
  <Path extends string>(
    path: Path & Refusal<Strictest<BareVerdict<Routes, Path>>>,
  ): Promise<FetchResult<RouteResponse<Routes, Path & keyof Routes>>>;
  <
    Path extends keyof Routes & string,
    // Any string is inferred, so that a wrong one gets a message of its own.
    Method extends HttpMethod | (string & {}) = "GET",
    Names extends string = string,
    // `Path` again. A lookup by `Path` itself would be tried on every route.
    Key extends string = Path,
    Written = never,
  >(
    path: Path,
    options:
      | FetchOptions<Routes, Path, Method, Names>
      | NoOptions<Routes, Key, Method>
      | OptionsByConstraint<Routes, Key, Method, Names>
      | InferNames<Method, Names, Written>
      | UndefinedMethod<Written>,
  ): Promise<FetchResult<RouteResponse<Routes, Path, Method>>>;
}

export {};
