import type { Equal, Expect } from "../assert.js";
import type { IsUnion } from "./starter.js";

export type Checks = [
  Expect<Equal<IsUnion<"get" | "set">, true>>,
  Expect<Equal<IsUnion<1 | 2 | 3>, true>>,
  Expect<Equal<IsUnion<boolean>, true>>,
  Expect<Equal<IsUnion<"get">, false>>,
  Expect<Equal<IsUnion<string>, false>>,
  Expect<Equal<IsUnion<["a" | "b"]>, false>>,
  Expect<Equal<IsUnion<never>, false>>,
];
