import type { Equal, Expect } from "../assert.js";
import type { Spread } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      Spread<
        { a: 1; b?: 1; c: 1; d?: 1; e: 1 },
        { a?: 2; b?: 2; c: 2; d: 2; f?: 2 }
      >,
      { a: 1 | 2; b?: 1 | 2; c: 2; d: 2; e: 1; f?: 2 }
    >
  >,
  Expect<Equal<Spread<{ a: 1 }, { a: 2 | undefined }>, { a: 2 | undefined }>>,
  Expect<Equal<Spread<{ a: 1 }, { a?: null }>, { a: 1 | null }>>,
  Expect<Equal<Spread<{}, {}>, {}>>,
];
