import type { MatchesGlob, RouteParams } from "type-anatomy/http";
import { expect, test } from "vitest";
import { fillPath, matchesGlob, readPath } from "./http/paths.js";

test("paths are filled and read as RouteParams says", () => {
  function agree<Route extends string>(
    route: Route,
    params: RouteParams<Route>,
    path: string,
  ) {
    expect(fillPath(route, params)).toBe(path);
    expect(readPath(route, path)).toStrictEqual(params);
  }
  agree(
    "/:lang?/files/:name.json",
    { lang: "en", name: "a b" },
    "/en/files/a%20b.json",
  );
  agree("/:lang?/files/:name.json", { name: "a" }, "/files/a.json");
  agree("/:name.:format?", { name: "a" }, "/a");
  agree("/post/:n(\\d+)?", { n: "7" }, "/post/7");
  agree("/book/:title(\\w+-)?:isbn", { title: "a-", isbn: "1" }, "/book/a-1");
  agree("/book/:title(\\w+-)?:isbn", { isbn: "1" }, "/book/1");
  agree("/:name(\\w+)?.:ext", { ext: "env" }, "/.env");
  agree("/post/:n{[0-9]+}?", {}, "/post");
  agree("/img/:f{.+(?:png|gif)}", { f: "a.png" }, "/img/a.png");
  agree("/user{/:id}", {}, "/user");
  agree("/:file{.:ext}", { file: "a", ext: "txt" }, "/a.txt");
  agree("/a{/:b{/:c}}", { b: "1" }, "/a/1");
  agree("/jobs/:id\\:cancel", { id: "7" }, "/jobs/7:cancel");
  agree("/a{/:b}/:id/:id", { id: "7" }, "/a/7/7");
});

test("a path must meet the route's text and patterns", () => {
  expect(readPath("/:name.json", "/a-json")).toBeUndefined();
  expect(readPath("/post/:n(\\d+)", "/post/x")).toBeUndefined();
  expect(readPath("/post/:n{[0-9]{2}}", "/post/123")).toBeUndefined();
});

test("a wildcard matches anything, and gives no param", () => {
  expect(readPath("/:user/*rest", "/ada/a/b")).toStrictEqual({ user: "ada" });
  expect(() => fillPath("/files/*", {})).toThrow("A wildcard has no param");
});

test("a group needs all of its params, or none", () => {
  expect(fillPath("/a{/:b/:c}", {})).toBe("/a");
  expect(fillPath("/a{/:constructor}", {})).toBe("/a");
  expect(() => fillPath("/a{/:b/:c}", { b: "1" })).toThrow(
    "The param c is missing",
  );
});

test("globs match as MatchesGlob says", () => {
  function agree<Path extends string, Glob extends string>(
    path: Path,
    glob: Glob,
    expected: MatchesGlob<Path, Glob>,
  ) {
    expect(matchesGlob(path, glob)).toBe(expected);
  }
  agree("/a/edit/b/edit", "/*/edit", true);
  agree("/a/", "/a/**", true);
  agree("/a", "/a*a", false);
  agree("/ab", "/a.", false);
});
