import type { Equal, Expect } from "../assert.js";
import type { Twice } from "./starter.js";

export type Checks = [
  Expect<Equal<Twice<[]>, []>>,
  Expect<Equal<Twice<["a"]>, ["a", "a"]>>,
  Expect<Equal<Twice<[1, 2, 3]>, [1, 1, 2, 2, 3, 3]>>,
];
