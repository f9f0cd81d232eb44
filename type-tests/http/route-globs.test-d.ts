import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { RouteGlobs } from "../../types/http/route-globs.js";

test("puts a star for a parameter, and two for a wildcard", () => {
  expectTypeOf<RouteGlobs<"/a/:b/:c.json">>().toEqualTypeOf<"/a/*/*.json">();
  expectTypeOf<
    RouteGlobs<"/a/:b(\\d+)/:c{[a-z]+}">
  >().toEqualTypeOf<"/a/*/*">();
  expectTypeOf<RouteGlobs<"/a/*rest/b">>().toEqualTypeOf<"/a/**/b">();
});

test("gives a glob with each optional part, and one without", () => {
  expectTypeOf<RouteGlobs<"/a/:b?/c">>().toEqualTypeOf<"/a/c" | "/a/*/c">();
  expectTypeOf<RouteGlobs<"/a/:b(x)?:c">>().toEqualTypeOf<"/a/*" | "/a/**">();
  expectTypeOf<RouteGlobs<"/:a?.b">>().toEqualTypeOf<"/.b" | "/*.b">();
  expectTypeOf<RouteGlobs<"/:a?-b">>().toEqualTypeOf<"/-b" | "/*-b">();
  expectTypeOf<RouteGlobs<"/a.:b?">>().toEqualTypeOf<"/a" | "/a.*">();
  expectTypeOf<RouteGlobs<"/a-:b?">>().toEqualTypeOf<"/a-" | "/a-*">();
  expectTypeOf<RouteGlobs<"/a{/:b{/c}}/d">>().toEqualTypeOf<
    "/a/d" | "/a/*/d" | "/a/*/c/d"
  >();
});

test("keeps a colon that starts no name", () => {
  expectTypeOf<RouteGlobs<"host:80/a\\:b">>().toEqualTypeOf<"host:80/a:b">();
});
