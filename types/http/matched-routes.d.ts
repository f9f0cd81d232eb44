import type { IndexKeys } from "../internal/keys.js";
import type { ToTemplate } from "./matches-glob.js";
import type { RouteGlobs } from "./route-globs.js";
import type { RouteParams } from "./route-params.js";

/** As `MatchesGlob`, except that what only may match does not count. */
type FitsGlob<Text, Glob> =
  Glob extends IndexKeys<Glob>
    ? false
    : Text extends ToTemplate<Glob>
      ? true
      : false;

/** A parameter takes no slash, and no segment that a URL would drop. */
type FitsSegment<Segment, Glob> = Segment extends Glob
  ? true
  : Segment extends "" | "." | ".." | `${string}/${string}`
    ? false
    : FitsGlob<Segment, Glob>;

/** Compares a segment at a time, until a wildcard takes the rest. */
type FitsRoute<Path, Glob> = Glob extends `${infer Part}/${infer Parts}`
  ? Part extends `${string}**${string}`
    ? FitsGlob<Path, Glob>
    : Path extends `${infer Segment}/${infer Segments}`
      ? FitsSegment<Segment, Part> extends true
        ? FitsRoute<Segments, Parts>
        : false
      : false
  : Glob extends `${string}**${string}`
    ? FitsGlob<Path, Glob>
    : FitsSegment<Path, Glob>;

/** The routes that `Path` fits, in any of the ways to write them. */
type EachFit<Path, Route> = Route extends string
  ? true extends FitsRoute<Path, RouteGlobs<Route>>
    ? Route
    : never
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
