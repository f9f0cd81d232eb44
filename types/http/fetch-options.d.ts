import type { RequestContext } from "./client-middleware.js";
import type { FetchError } from "./fetch-result.js";
import type { HttpResponse } from "./http-response.js";
import type { RouteNeeds } from "./route-needs.js";
import type { RouteResponse } from "./route-response.js";

/** Declared apart: after `string extends Names`, a `string` would stand for `Names`. */
type AnyHeaders = { readonly [name: string]: string } & {};

type RequestHeaders<Names extends string> = string extends Names
  ? AnyHeaders
  : { readonly [Name in Names]?: string };

/** The platform's own type, so that the package needs neither DOM nor Node. */
type PlatformSignal = Extract<
  typeof globalThis,
  { AbortSignal: { prototype: unknown } }
>["AbortSignal"]["prototype"];

/** The options that every request takes. */
export type SharedOptions<Method, Names extends string> = {
  readonly method?: Method;
  readonly headers?: RequestHeaders<Names>;
  /** Cancels the request. It is an `AbortSignal`. */
  readonly signal?: PlatformSignal | undefined;
  /** Whether a browser sends its cookies. */
  readonly credentials?: "include" | "omit" | "same-origin" | undefined;
  /** Runs before the request is sent. */
  readonly onRequest?: (context: RequestContext) => unknown;
  /** Runs when a response arrives, whatever its status. */
  readonly onResponse?: (response: HttpResponse) => unknown;
  readonly onError?: (error: FetchError) => unknown;
} & {};

/**
 * The options of one `TypedFetch` call: `params`, `body` and `query` as the
 * route needs them, `method` unless it is GET, `headers`, `signal`,
 * `credentials`, and four callbacks. Use it to forward options through a
 * function of your own. A union of paths or methods must meet the needs of
 * every member. A `body` or `query` that is declared `never` is not taken.
 *
 * @typeParam Routes - The table of routes.
 * @typeParam Path - One of its paths.
 * @typeParam Method - One of that path's methods.
 * @typeParam Names - The keys of `headers` and of an undeclared `query`. A call
 * infers them, so that either may be an interface.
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
  Method extends string = "GET",
  Names extends string = string,
> = RouteNeeds<Routes, Path, Method, Names> &
  SharedOptions<Method, Names> & {
    readonly onSuccess?: (data: RouteResponse<Routes, Path, Method>) => unknown;
  };

export {};
