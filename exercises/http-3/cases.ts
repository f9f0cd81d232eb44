import type { Equal, Expect } from "../assert.js";
import type { Match } from "./starter.js";

type Failure = { params: null; error: "no match" };

export type Cases = [
  Expect<
    Equal<
      Match<"/:a/:b/of/:c", "/x/y/of/z">,
      { params: { a: "x"; b: "y"; c: "z" }; error: null }
    >
  >,
  Expect<Equal<Match<"/:a/edit", "//edit">, Failure>>,
  Expect<Equal<Match<"/a/b/c", "/a/b/d">, Failure>>,
  Expect<
    Equal<Match<"/:id", "/1" | "/2">["params"], { id: "1" } | { id: "2" }>
  >,
];
