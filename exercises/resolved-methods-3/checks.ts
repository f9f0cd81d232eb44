import type { Equal, Expect } from "../assert.js";
import type { Spread } from "./starter.js";

export type Checks = [
  Expect<Equal<Spread<{ a: 1 }, { b: 2 }>, { a: 1; b: 2 }>>,
  Expect<Equal<Spread<{ a: 1; b: 1 }, { a: 2 }>, { a: 2; b: 1 }>>,
  Expect<Equal<Spread<{ a: 1 }, { a?: 2 }>, { a: 1 | 2 }>>,
  Expect<Equal<Spread<{ a?: 1 }, { a: 2 }>, { a: 2 }>>,
  Expect<Equal<Spread<{ a?: 1 }, { a?: 2 }>, { a?: 1 | 2 }>>,
  Expect<Equal<Spread<{ a?: 1 }, { b?: 2 }>, { a?: 1; b?: 2 }>>,
  Expect<Equal<Spread<{ a: 1 }, { a: undefined }>, { a: undefined }>>,
  Expect<Equal<Spread<{ run(): 1 }, {}>, { run(): 1 }>>,
];
