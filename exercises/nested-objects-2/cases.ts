import type { Equal, Expect } from "../assert.js";
import type { LeafPaths } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      LeafPaths<{ a: { b: { c: { d: null }; e: boolean } } }>,
      "a.b.c.d" | "a.b.e"
    >
  >,
  Expect<Equal<LeafPaths<{ point: readonly [1, 2] }>, "point">>,
  Expect<Equal<LeafPaths<{}>, never>>,
];
