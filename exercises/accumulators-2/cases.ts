import type { Equal, Expect } from "../assert.js";
import type { Take } from "./starter.js";

type Five<List extends unknown[]> = [
  ...List,
  ...List,
  ...List,
  ...List,
  ...List,
];

export type Cases = [
  Expect<Equal<Take<readonly [1, 2, 3, 4], 4>, [1, 2, 3, 4]>>,
  Expect<Equal<Take<[], 1>, []>>,
  Expect<Equal<Take<Five<Five<[1, 2, 3, 4, 5]>>, 110>["length"], 110>>,
];
