import type { Flatten } from "../internal/flatten.js";
import type { MatchesGlob } from "./matches-glob.js";
import type { RouteParams } from "./route-params.js";

/** An endpoint with `body: never` has none, like one that declares none. */
type BodyOf<Endpoint> = "body" extends keyof Endpoint
  ? Endpoint["body"] extends never
    ? undefined
    : Endpoint["body"]
  : undefined;

type Context<Path extends string, Method, Endpoint, Phase> = Flatten<
  {
    /** The route as it is declared, not the requested URL. */
    readonly path: Path;
    readonly method: Method;
    readonly params: RouteParams<Path>;
    readonly headers: { readonly [name: string]: string | undefined };
    readonly body: BodyOf<Endpoint>;
  } & (Phase extends "after"
    ? {
        readonly returned: "response" extends keyof Endpoint
          ? Endpoint["response"]
          : unknown;
      }
    : unknown)
>;

type EachMethod<
  Route,
  Path extends string,
  Phase,
  Method extends keyof Route = keyof Route,
> = Method extends unknown
  ? Context<Path, Method, Route[Method], Phase>
  : never;

type EachMatch<
  Routes,
  Glob extends string,
  Phase,
  Path = keyof Routes,
> = Path extends keyof Routes & string
  ? true extends MatchesGlob<Path, Glob>
    ? EachMethod<Routes[Path], Path, Phase>
    : never
  : never;

/**
 * What an interceptor's handler is given: a union with one member for each
 * method of each matching route, so that checking `path` or `method` narrows
 * the rest. Only the `after` phase has `returned`.
 *
 * @typeParam Routes - The table of routes.
 * @typeParam Phase - `"before"` or `"after"` the route's own handler.
 * @typeParam Glob - Matched against the declared paths, such as `"/users/:id"`.
 *
 * @example
 * ```ts
 * import type { InterceptorContext } from "type-anatomy/http";
 *
 * interface Api {
 *   "/users": { GET: { response: string[] } };
 *   "/users/:id": { GET: { response: string } };
 * }
 *
 * type Returned = InterceptorContext<Api, "after", "/users/*">["returned"];
 * //   ^? type Returned = string
 * ```
 */
export type InterceptorContext<
  Routes extends object,
  Phase extends "before" | "after" = "before",
  Glob extends string = "*",
> = Glob extends unknown ? EachMatch<Routes, Glob, Phase> : never;

export {};
