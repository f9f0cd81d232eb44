import type { Equal, Expect } from "../assert.js";
import type { Twice } from "./starter.js";

export type Cases = [
  Expect<Equal<Twice<readonly ["x", [0]]>, ["x", "x", [0], [0]]>>,
  Expect<
    Equal<Twice<[1, 2, 3, 4, 5, 1]>, [1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 1, 1]>
  >,
];
