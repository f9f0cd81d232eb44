import type { Equal, Expect } from "../assert.js";
import type { Override } from "./starter.js";

export type Checks = [
  Expect<
    Equal<
      Override<{ HOST: string }, { PORT: number }>,
      { HOST: string; PORT: number }
    >
  >,
  Expect<Equal<Override<{ PORT: string }, { PORT: number }>, { PORT: number }>>,
  Expect<Equal<Override<{ a: 1; b: 1 }, { b: 2; c: 2 }>, { a: 1; b: 2; c: 2 }>>,
  Expect<Equal<Override<{ a: { x: 1 } }, { a: { y: 2 } }>, { a: { y: 2 } }>>,
  Expect<Equal<Override<{ a: 1 }, { a: undefined }>, { a: undefined }>>,
  Expect<Equal<Override<{ a: 1 }, {}>, { a: 1 }>>,
];
