import type { Equal, Expect } from "../assert.js";
import type { WithKey } from "./starter.js";

export type Cases = [
  Expect<Equal<WithKey<{ id?: 1 } | { name: 2 }, "id">, { id?: 1 }>>,
  Expect<Equal<WithKey<string | number | 1[] | null, "length">, string | 1[]>>,
  Expect<Equal<WithKey<never, "id">, never>>,
];
