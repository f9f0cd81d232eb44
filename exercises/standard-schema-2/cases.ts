import type { Equal, Expect } from "../assert.js";
import type { Validated } from "./starter.js";

type Result<Value> = { value: Value } | { issues: string[] };

export type Cases = [
  Expect<Equal<Validated<() => Result<1> | Promise<Result<2>>>, 1 | 2>>,
  Expect<Equal<Validated<() => Result<Promise<string>>>, Promise<string>>>,
  Expect<Equal<Validated<() => Promise<Result<null>>>, null>>,
  Expect<Equal<Validated<() => Promise<{ issues: string[] }>>, never>>,
];
