import type { Equal, Expect } from "../assert.js";
import type { Results } from "./starter.js";

export type Cases = [
  Expect<Equal<Results<[Promise<string> | null]>, [string | null]>>,
  Expect<
    Equal<Results<[1, Promise<2>, 3, Promise<4[]>, 5]>, [1, 2, 3, 4[], 5]>
  >,
  Expect<Equal<Results<[]>, []>>,
];
