import type { Refusal } from "../internal/refusal.js";
import type { FetchOptions } from "./fetch-options.js";
import type { FetchResult } from "./fetch-result.js";
import type { RouteResponse } from "./route-response.js";
import type { HttpMethod } from "./http-method.js";

type RequiredKeys<Shape> = {
  [Key in keyof Shape]: {} extends Pick<Shape, Key> ? never : Key;
}[keyof Shape];

/** A call without options is a GET that needs none. */
type BareVerdict<Routes extends object, Path extends string> = [Path] extends [
  infer Known extends keyof Routes & string,
]
  ? {} extends FetchOptions<Routes, Known>
    ? "ok"
    : `${Path} needs the option ${RequiredKeys<FetchOptions<Routes, Known>> & string}`
  : `Unknown path: ${Exclude<Path, keyof Routes>}`;

/**
 * The type of a fetch function for a table of routes. The path and the method,
 * GET by default, decide the params, the body, the query and the result.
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
export interface TypedFetch<Routes extends object> {
  <Path extends string>(
    path: Path & Refusal<BareVerdict<Routes, Path>>,
  ): Promise<FetchResult<RouteResponse<Routes, Path & keyof Routes>>>;
  <Path extends keyof Routes & string, Method extends HttpMethod = "GET">(
    path: Path,
    options: FetchOptions<Routes, Path, Method>,
  ): Promise<FetchResult<RouteResponse<Routes, Path, Method>>>;
}

export {};
