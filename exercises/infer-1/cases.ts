import type { Equal, Expect } from "../assert.js";
import type { Last } from "./starter.js";

export type Cases = [
  Expect<Equal<Last<readonly ["a", "b"]>, "b">>,
  Expect<Equal<Last<[1, 2, 3, 4, 5, 6, 7, Date | null]>, Date | null>>,
  Expect<Equal<Last<[1, [2, 3]]>, [2, 3]>>,
];
