import type { Equal, Expect } from "../assert.js";
import type { Override } from "./starter.js";

export type Cases = [
  Expect<Equal<Override<{}, { a: 1 }>, { a: 1 }>>,
  Expect<
    Equal<
      Override<
        { a: string; b: null; c: 1; d: 1 },
        { a: "x" | 0; c: null; e: 2 }
      >,
      { a: "x" | 0; b: null; c: null; d: 1; e: 2 }
    >
  >,
  Expect<Equal<Override<{ 0: "a"; 1: "b" }, { 1: "c" }>, { 0: "a"; 1: "c" }>>,
];
