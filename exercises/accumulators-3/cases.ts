import type { Equal, Expect } from "../assert.js";
import type { Chunk } from "./starter.js";

type Five<List extends unknown[]> = [
  ...List,
  ...List,
  ...List,
  ...List,
  ...List,
];

export type Cases = [
  Expect<Equal<Chunk<readonly ["a", "b"], 1>, [["a"], ["b"]]>>,
  Expect<Equal<Chunk<["a", "b"], 9>, [["a", "b"]]>>,
  Expect<Equal<Chunk<Five<Five<[1, 2, 3, 4, 5]>>, 2>["length"], 63>>,
];
