import type { Equal, Expect } from "../assert.js";
import type { PickEach } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      PickEach<{ readonly a: 1; b: 2 } | { a?: 3; c: 4 }, "a" | "c">,
      { readonly a: 1 } | { a?: 3; c: 4 }
    >
  >,
  Expect<Equal<PickEach<never, "a">, never>>,
];
