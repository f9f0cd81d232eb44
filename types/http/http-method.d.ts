/**
 * The methods that a route can have.
 *
 * @example
 * ```ts
 * import type { HttpMethod } from "type-anatomy/http";
 *
 * type Replace = Extract<HttpMethod, `PU${string}`>;
 * //   ^? type Replace = "PUT"
 * ```
 */
export type HttpMethod =
  "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS";
