import type { Equal, Expect } from "../assert.js";
import type { Moves } from "./starter.js";

export type Cases = [
  Expect<Equal<Moves<"only">, never>>,
  Expect<Equal<Moves<boolean>, [true, false] | [false, true]>>,
  Expect<
    Equal<
      Extract<Moves<"a" | "b" | "c" | "d">, ["c", string]>,
      ["c", "a"] | ["c", "b"] | ["c", "d"]
    >
  >,
];
