import type { Equal, Expect } from "../assert.js";
import type { Emit } from "./starter.js";

export type Cases = [
  Expect<Equal<Parameters<Emit<null>>, [null]>>,
  Expect<Equal<Parameters<Emit<"a" | "b" | 3>>, ["a" | "b" | 3]>>,
  Expect<Equal<Parameters<Emit<[1, 2]>>, [[1, 2]]>>,
  Expect<Equal<Parameters<Emit<unknown>>, [unknown]>>,
  Expect<Equal<ReturnType<Emit<undefined>>, void>>,
];
