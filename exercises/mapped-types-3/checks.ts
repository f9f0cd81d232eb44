import type { Equal, Expect } from "../assert.js";
import type { Results } from "./starter.js";

export type Checks = [
  Expect<Equal<Results<[Promise<string>, number]>, [string, number]>>,
  Expect<Equal<Results<readonly [Promise<1>, Promise<2>]>, [1, 2]>>,
  Expect<Equal<Results<Promise<Date>[]>, Date[]>>,
];
