import type { Equal, Expect } from "../assert.js";
import type { ToList } from "./starter.js";

export type Cases = [
  Expect<Equal<ToList<readonly [1, 2, 3]>, readonly [1, 2, 3]>>,
  Expect<Equal<ToList<{ length: 1 }>, [{ length: 1 }]>>,
  Expect<Equal<ToList<null>, [null]>>,
  Expect<Equal<ToList<[]>, []>>,
];
