import type { Equal, Expect } from "../assert.js";
import type { Chunk } from "./starter.js";

export type Checks = [
  Expect<Equal<Chunk<[1, 2, 3, 4], 2>, [[1, 2], [3, 4]]>>,
  Expect<Equal<Chunk<[1, 2, 3, 4], 3>, [[1, 2, 3], [4]]>>,
  Expect<Equal<Chunk<[], 2>, []>>,
];
