import type { Equal, Expect } from "../assert.js";
import type { IsUnion } from "./starter.js";

export type Cases = [
  Expect<Equal<IsUnion<"a" | 1 | null | Date>, true>>,
  Expect<Equal<IsUnion<string | undefined>, true>>,
  Expect<Equal<IsUnion<{ id: 1 | 2 }>, false>>,
  Expect<Equal<IsUnion<unknown>, false>>,
  Expect<Equal<IsUnion<{ a: 1; b: 2 } | { a: 1 }>, true>>,
  Expect<Equal<IsUnion<{ a: 1 } | { readonly a: 1 }>, true>>,
];
