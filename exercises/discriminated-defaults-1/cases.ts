import type { Equal, Expect } from "../assert.js";
import type { ByMode } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      ByMode<{ STAGE?: "a" | "b" | "c" | null; N: 1 }, "STAGE", 0>,
      { a?: 0; b?: 0; c?: 0 }
    >
  >,
  Expect<
    Equal<ByMode<{ LEVEL: "low" | 2 }, "LEVEL", string[]>, { low?: string[] }>
  >,
  Expect<Equal<ByMode<{ A: "x" }, "A", 1 | null>, { x?: 1 | null }>>,
];
