import type { Equal, Expect } from "../assert.js";
import type { ValueAt } from "./starter.js";

export type Cases = [
  Expect<Equal<ValueAt<{ a: { b: 1 } }, "x.b">, undefined>>,
  Expect<
    Equal<
      ValueAt<{ a: { b: { c: { d: { e: Date | null } } } } }, "a.b.c.d.e">,
      Date | null
    >
  >,
  Expect<Equal<ValueAt<{ a: { b: 1 } }, "a.b.c">, undefined>>,
];
