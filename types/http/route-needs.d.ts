import type { HttpMethod } from "./http-method.js";
import type { RouteParams } from "./route-params.js";

type QueryValue = string | number | boolean;

/**
 * The query of an endpoint that declares none. An interface fits no index
 * signature, so a call infers its `Names`.
 */
type OpenQuery<Names extends string> = {
  readonly [Name in Names]?: QueryValue | readonly QueryValue[] | undefined;
};

type ParamsOption<Params> = keyof Params extends never
  ? unknown
  : {} extends Params
    ? { readonly params?: Params }
    : { readonly params: Params };

type QueryOption<Names extends string> = {
  readonly query?: OpenQuery<Names>;
} & {};

/** `Pick` keeps a part as optional as it is declared. One that is `never` is not there. */
type PartOption<Endpoint, Part, Undeclared> = Part extends keyof Endpoint
  ? [Endpoint[Part]] extends [never]
    ? unknown
    : Pick<Endpoint, Part>
  : Undeclared;

type MethodVerdict<
  Path extends string,
  Method extends string,
> = Method extends HttpMethod
  ? `No route: ${Method} ${Path}`
  : Uppercase<Method> extends HttpMethod
    ? `Write the method in capitals: ${Uppercase<Method>}`
    : `Unknown method: ${Method}`;

/**
 * Lets the other options pass, so that the error is about the method. Stored
 * options have no property to underline, and a bare message keeps theirs short.
 */
type NoRoute<Path extends string, Method extends string> = string extends Method
  ? "The method must be a literal: store the options as const"
  : { method: { error: MethodVerdict<Path, Method> } } & Partial<
      Record<"params" | "body" | "query", unknown>
    >;

/** A function for each method. `method` may be left out only where GET will do. */
export type EachEndpoint<
  Route,
  Path extends string,
  Method extends string,
  Names extends string,
  Methods = Method,
> = Method extends keyof Route
  ? (
      needs: ("GET" extends Methods ? unknown : { readonly method: Methods }) &
        ParamsOption<RouteParams<Path>> &
        PartOption<Route[Method], "body", unknown> &
        PartOption<Route[Method], "query", QueryOption<Names>>,
    ) => void
  : (needs: NoRoute<Path, Method>) => void;

/**
 * The options that depend on the route. Those that suit the function of every
 * path and method meet the needs of them all.
 */
export type RouteNeeds<
  Routes,
  Path extends keyof Routes & string,
  Method extends string,
  Names extends string,
> = (
  Path extends unknown ? EachEndpoint<Routes[Path], Path, Method, Names> : never
) extends (needs: infer All) => void
  ? All
  : never;

type NeededKeys<Shape> = {
  [Key in keyof Shape]: {} extends Pick<Shape, Key> ? never : Key;
}[keyof Shape];

/** Whether a call can do without options, and if not, which one it lacks. */
export type NeedsVerdict<Needs, Path extends string> = {} extends Needs
  ? "ok"
  : `${Path} needs the option ${NeededKeys<Needs> & string}`;

export {};
