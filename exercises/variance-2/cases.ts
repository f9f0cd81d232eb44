import type { Equal, Expect } from "../assert.js";
import type { Combine } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      Combine<{ a: 1 } | { b: 2 } | { c: boolean }>,
      { a: 1; b: 2; c: boolean }
    >
  >,
  Expect<Equal<Combine<{ a: string } | { a: "x"; b: 1 }>, { a: "x"; b: 1 }>>,
  Expect<Equal<Combine<{ a: 1 }>, { a: 1 }>>,
];
