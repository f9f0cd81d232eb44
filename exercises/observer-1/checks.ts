import type { Equal, Expect } from "../assert.js";
import type { Emit } from "./starter.js";

export type Checks = [
  Expect<Equal<Parameters<Emit<undefined>>, []>>,
  Expect<Equal<Parameters<Emit<string>>, [string]>>,
  Expect<Equal<Parameters<Emit<boolean>>, [boolean]>>,
  Expect<Equal<Parameters<Emit<{ id: 1 }>>, [{ id: 1 }]>>,
  Expect<Equal<Parameters<Emit<number | undefined>>, [number | undefined]>>,
  Expect<Equal<ReturnType<Emit<string>>, void>>,
];
