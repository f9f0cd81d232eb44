import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { MatchesGlob } from "type-anatomy/http";

test("without a star, compares the whole text", () => {
  expectTypeOf<MatchesGlob<"/a", "/a">>().toEqualTypeOf<true>();
  expectTypeOf<MatchesGlob<"/ab", "/a">>().toEqualTypeOf<false>();
  expectTypeOf<MatchesGlob<"/ab", "/a?">>().toEqualTypeOf<false>();
  expectTypeOf<MatchesGlob<"", "">>().toEqualTypeOf<true>();
});

test("a star matches any run, with slashes or empty", () => {
  expectTypeOf<MatchesGlob<"/a/b/c", "/a/*">>().toEqualTypeOf<true>();
  expectTypeOf<MatchesGlob<"/a/", "/a/*">>().toEqualTypeOf<true>();
  expectTypeOf<MatchesGlob<"/a", "/a/*">>().toEqualTypeOf<false>();
  expectTypeOf<MatchesGlob<"", "*">>().toEqualTypeOf<true>();
  expectTypeOf<MatchesGlob<"/a/b/c/d", "*/b/*d">>().toEqualTypeOf<true>();
  expectTypeOf<MatchesGlob<"/a/b", "*b*a*">>().toEqualTypeOf<false>();
});

test("looks past the first place where the next text occurs", () => {
  expectTypeOf<
    MatchesGlob<"/a/edit/b/edit", "/*/edit">
  >().toEqualTypeOf<true>();
  expectTypeOf<MatchesGlob<"aaab", "*aab">>().toEqualTypeOf<true>();
  expectTypeOf<MatchesGlob<"abcabcabd", "*ab*abd">>().toEqualTypeOf<true>();
});

test("uses no character twice", () => {
  expectTypeOf<MatchesGlob<"/a", "/a*a">>().toEqualTypeOf<false>();
  expectTypeOf<MatchesGlob<"ab", "*ab*b">>().toEqualTypeOf<false>();
});

test("reads a run of stars as one", () => {
  expectTypeOf<MatchesGlob<"/a/", "/a/**">>().toEqualTypeOf<true>();
  expectTypeOf<MatchesGlob<"/ab", "/a***b">>().toEqualTypeOf<true>();
  expectTypeOf<MatchesGlob<"/axyb", "/*a**b">>().toEqualTypeOf<true>();
  expectTypeOf<MatchesGlob<"/b", "/a**">>().toEqualTypeOf<false>();
});

test("stays quick on a pattern that makes backtracking explode", () => {
  type Text = "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa";
  type Glob = "*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*a*b*";
  expectTypeOf<MatchesGlob<Text, Glob>>().toEqualTypeOf<false>();
  expectTypeOf<MatchesGlob<`${Text}b`, Glob>>().toEqualTypeOf<true>();
});

test("answers boolean where it depends on the member or the string", () => {
  expectTypeOf<MatchesGlob<"/a" | "/ab", "/a*">>().toEqualTypeOf<true>();
  expectTypeOf<MatchesGlob<"/a" | "/b", "/a*">>().toEqualTypeOf<boolean>();
  expectTypeOf<MatchesGlob<"/a", "/a*" | "/b*">>().toEqualTypeOf<boolean>();
  expectTypeOf<MatchesGlob<string, "/a*">>().toEqualTypeOf<boolean>();
  expectTypeOf<MatchesGlob<string, "*">>().toEqualTypeOf<true>();
  expectTypeOf<MatchesGlob<`/a/${string}`, "/a/*">>().toEqualTypeOf<true>();
  expectTypeOf<MatchesGlob<"/a", string>>().toEqualTypeOf<boolean>();
  expectTypeOf<MatchesGlob<"/a", `/${string}`>>().toEqualTypeOf<boolean>();
  expectTypeOf<MatchesGlob<any, "/a">>().toEqualTypeOf<boolean>();
  expectTypeOf<MatchesGlob<"/a", any>>().toEqualTypeOf<boolean>();
});

test("rejects a pattern that is not text", () => {
  type Good = MatchesGlob<"/a", "*">;
  // @ts-expect-error A RegExp has no literal type to read.
  type Bad = MatchesGlob<"/a", RegExp>;
});
