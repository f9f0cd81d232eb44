import type { Equal, Expect } from "../assert.js";
import type { Combine } from "./starter.js";

export type Checks = [
  Expect<
    Equal<
      Combine<{ user: string } | { body: number }>,
      { user: string; body: number }
    >
  >,
  Expect<Equal<Combine<{ id: 1 | 2 } | { id: 2 | 3 }>, { id: 2 }>>,
];
