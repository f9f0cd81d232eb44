import type { Flatten, FlattenGeneric } from "../internal/flatten.js";
import type { PossibleKeys } from "../internal/keys.js";
import type { MatchesGlob } from "./matches-glob.js";
import type { RouteParams } from "./route-params.js";

/** A body is `never` if it is declared so, and also if it is not declared. */
type OrUndefined<Body> = [Body] extends [never] ? undefined : Body;

type Context<Path extends string, Method, Endpoint, Phase> = {
  /** The route as it is declared, not the requested URL. */
  readonly path: Path;
  readonly method: Method;
  readonly params: RouteParams<Path>;
  readonly headers: { readonly [name: string]: string | undefined };
  readonly body: OrUndefined<Endpoint["body" & keyof Endpoint]>;
} & (Phase extends "after"
  ? {
      readonly returned: "response" extends keyof Endpoint
        ? Endpoint["response"]
        : unknown;
    }
  : unknown);

/** A name that is sent several times gives a list. */
type QueryText<Names extends PropertyKey> = {
  readonly [Name in Names]?: string | readonly string[];
} & {};

type QueryNames<Endpoint> = "query" extends keyof Endpoint
  ? PossibleKeys<Extract<Endpoint["query"], object>>
  : string;

/** A context with the application's own members, if it has any. */
type WithApp<Base, Endpoint, App> = App extends undefined
  ? Flatten<Base>
  : FlattenGeneric<
      Base &
        App & {
          readonly query: QueryText<QueryNames<Endpoint>>;
          /** Sets a header of the response. */
          readonly setHeader: (name: string, value: string) => void;
        }
    >;

type EachMethod<
  Route,
  Path extends string,
  Phase,
  App,
  Method = keyof Route,
> = Method extends keyof Route
  ? WithApp<Context<Path, Method, Route[Method], Phase>, Route[Method], App>
  : never;

type EachMatch<
  Routes,
  Glob extends string,
  Phase,
  App,
  Path = keyof Routes,
> = Path extends keyof Routes & string
  ? true extends MatchesGlob<Path, Glob>
    ? EachMethod<Routes[Path], Path, Phase, App>
    : never
  : never;

type RequestKey =
  keyof Context<"/", "GET", {}, "after"> | "query" | "setHeader";

/** What an application may add to a context, or `undefined` for nothing. */
export type AppContext =
  | (object & { [Key in RequestKey]?: { error: `${Key} is already taken` } })
  | undefined;

/**
 * What an interceptor's handler is given: a union with one member for each
 * method of each matching route, so that checking `path` or `method` narrows
 * the rest. Only the `after` phase has `returned`.
 *
 * @typeParam Routes - The table of routes.
 * @typeParam Phase - `"before"` or `"after"` the route's own handler.
 * @typeParam Glob - Matched against the declared paths, such as `"/users/:id"`.
 * @typeParam App - What the application adds to each context, such as `user`.
 * With it, even as `{}`, a context also has `setHeader` for the response, and
 * `query`: the names that the endpoint declares, as text that nothing has checked.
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
 *
 * type User = InterceptorContext<Api, "before", "*", { user?: string }>["user"];
 * //   ^? type User = string | undefined
 * ```
 */
export type InterceptorContext<
  Routes extends object,
  Phase extends "before" | "after" = "before",
  Glob extends string = "*",
  App extends AppContext = undefined,
> = Glob extends unknown ? EachMatch<Routes, Glob, Phase, App> : never;

export {};
