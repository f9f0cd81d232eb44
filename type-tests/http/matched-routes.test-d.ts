import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { MatchedRoutes } from "../../types/http/matched-routes.js";

/** Those of `Path` that fit the route. */
type Fitting<Route extends string, Path extends string> = Path extends unknown
  ? [MatchedRoutes<Record<Route, {}>, Path>] extends [never]
    ? never
    : Path
  : never;

test("gives the declared path, or else every route that fits", () => {
  type Routes = Record<"/a/b" | "/a/:x" | "/:x/c" | "/d/:x?" | 404, {}>;
  expectTypeOf<MatchedRoutes<Routes, "/a/b">>().toEqualTypeOf<"/a/b">();
  expectTypeOf<MatchedRoutes<Routes, "/a/c">>().toEqualTypeOf<
    "/a/:x" | "/:x/c"
  >();
  expectTypeOf<MatchedRoutes<Routes, "/d" | "/a/1">>().toEqualTypeOf<
    "/d/:x?" | "/a/:x"
  >();
  expectTypeOf<MatchedRoutes<Routes, "/e">>().toEqualTypeOf<never>();
  expectTypeOf<MatchedRoutes<Routes, "">>().toEqualTypeOf<never>();
  expectTypeOf<MatchedRoutes<Routes, string>>().toEqualTypeOf<never>();
});

test("a parameter takes one segment, which a URL would keep", () => {
  expectTypeOf<
    Fitting<
      "/a/:x",
      | "/a/1"
      | "/a"
      | "/a/"
      | "/a/."
      | "/a/.."
      | "/a/1/"
      | "/a/1/2"
      | "/b/1"
      | "a/1"
    >
  >().toEqualTypeOf<"/a/1">();
  expectTypeOf<
    Fitting<"/:x/b", "/1/b" | "//b" | "/1/2/b" | "/1/c" | "/1">
  >().toEqualTypeOf<"/1/b">();
  expectTypeOf<
    Fitting<"/:x.json", "/a.json" | "/a.xml">
  >().toEqualTypeOf<"/a.json">();
});

test("a query, a fragment or a misspelt parameter is no value", () => {
  expectTypeOf<
    Fitting<"/a/:x", "/a/1?b" | "/a/1#b" | "/a/:y" | "/a/12:30">
  >().toEqualTypeOf<"/a/12:30">();
});

test("a wildcard takes the rest", () => {
  expectTypeOf<
    Fitting<"/:x/a/*", "/1/a/b/c" | "/1/a/" | "/1/a" | "/1/2/a/b">
  >().toEqualTypeOf<"/1/a/b/c" | "/1/a/">();
  expectTypeOf<
    Fitting<"/*/edit", "/a/b/edit" | "/a/b">
  >().toEqualTypeOf<"/a/b/edit">();
  expectTypeOf<
    Fitting<"/a/*.png", "/a/b/c.png" | "/a/b/c">
  >().toEqualTypeOf<"/a/b/c.png">();
});

test("a placeholder fits a parameter, and no fixed text", () => {
  expectTypeOf<
    Fitting<"/a/:x/b", `/a/${string}/b` | `/${string}/1/b` | `/a/1/${string}`>
  >().toEqualTypeOf<`/a/${string}/b`>();
});

test("a route that only may match does not count", () => {
  expectTypeOf<Fitting<`/:x-${number}`, "/a-1">>().toEqualTypeOf<never>();
  expectTypeOf<Fitting<`/:x-${number}/b`, "/a-1/b">>().toEqualTypeOf<never>();
});
