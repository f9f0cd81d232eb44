import type { MatchesGlob } from "./matches-glob.js";
import type { RouteGlobs } from "./route-globs.js";
import type { RouteParams } from "./route-params.js";

/** A parameter takes no slash, and no segment that a URL would drop. */
type FitsSegment<
  Segment extends string,
  Glob extends string,
> = Segment extends Glob
  ? true
  : Segment extends "" | "." | ".." | `${string}/${string}`
    ? false
    : MatchesGlob<Segment, Glob>;

/** Compares a segment at a time, until a wildcard takes the rest. */
type FitsRoute<
  Path extends string,
  Glob extends string,
> = Glob extends `${infer Part}/${infer Parts}`
  ? Part extends `${string}**${string}`
    ? MatchesGlob<Path, Glob>
    : Path extends `${infer Segment}/${infer Segments}`
      ? FitsSegment<Segment, Part> extends true
        ? FitsRoute<Segments, Parts>
        : false
      : false
  : Glob extends `${string}**${string}`
    ? MatchesGlob<Path, Glob>
    : FitsSegment<Path, Glob>;

/** A glob that only may match gives `boolean`, and does not count. */
type RouteIfFits<
  Path extends string,
  Route,
  Glob extends string = RouteGlobs<Route>,
> = Glob extends unknown
  ? FitsRoute<Path, Glob> extends true
    ? Route
    : never
  : never;

type EachFit<Path extends string, Route> = Route extends string
  ? RouteIfFits<Path, Route>
  : never;

/** A path with a query, a fragment or a parameter of its own is not concrete. */
type IsConcrete<Path extends string> =
  Path extends `${string}${"?" | "#"}${string}`
    ? false
    : keyof RouteParams<Path> extends never
      ? true
      : false;

/** A declared path is its own route. A concrete one has every route that it fits. */
export type MatchedRoutes<
  Routes,
  Path extends string,
> = Path extends keyof Routes
  ? Path
  : IsConcrete<Path> extends true
    ? EachFit<Path, keyof Routes>
    : never;

export {};
