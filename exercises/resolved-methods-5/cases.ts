import type { Equal, Expect } from "../assert.js";
import type { Protected } from "./starter.js";

interface BuiltIn {
  a: () => 1;
  b: () => 2;
}

export type Cases = [
  Expect<
    Equal<
      Protected<BuiltIn, { b: () => 3; c: () => 4; d: () => 5 }>,
      { a: () => 1; b: () => 2; c: () => 4; d: () => 5 }
    >
  >,
  Expect<
    Equal<Protected<BuiltIn, Record<string, () => 0> | undefined>, BuiltIn>
  >,
];
