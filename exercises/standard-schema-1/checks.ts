import type { Equal, Expect } from "../assert.js";
import type { InputOf } from "./starter.js";

interface Validator<Input, Output> {
  "~standard": { types?: { input: Input; output: Output } | undefined };
}

export type Checks = [
  Expect<Equal<InputOf<Validator<string, number>>, string>>,
  Expect<
    Equal<InputOf<Validator<string | undefined, number>>, string | undefined>
  >,
  Expect<Equal<InputOf<Validator<null, Date>>, null>>,
  Expect<Equal<InputOf<Validator<{ a: 1 }, 1>>, { a: 1 }>>,
  Expect<Equal<InputOf<Validator<unknown, 1>>, unknown>>,
];
