import type { Equal, Expect } from "../assert.js";
import type { Values } from "./starter.js";

interface Variable<Value, Present> {
  state: { value: Value; present: Present };
}

export type Checks = [
  Expect<Equal<Values<{ PORT: Variable<number, true> }>, { PORT: number }>>,
  Expect<
    Equal<
      Values<{ HOST: Variable<string, false>; TLS: Variable<boolean, true> }>,
      { HOST: string | undefined; TLS: boolean }
    >
  >,
  Expect<Equal<Values<{ A: Variable<1, boolean> }>, { A: 1 | undefined }>>,
  Expect<Equal<Values<{ A: Variable<1 | null, true> }>, { A: 1 | null }>>,
  Expect<
    Equal<Values<{ A: Variable<1 | undefined, true> }>, { A: 1 | undefined }>
  >,
];
