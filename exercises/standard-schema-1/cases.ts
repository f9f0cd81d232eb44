import type { Equal, Expect } from "../assert.js";
import type { InputOf } from "./starter.js";

interface Validator<Input, Output> {
  "~standard": { types?: { input: Input; output: Output } | undefined };
}

export type Cases = [
  Expect<Equal<InputOf<Validator<undefined, 1>>, undefined>>,
  Expect<Equal<InputOf<Validator<boolean | string[], 1>>, boolean | string[]>>,
  Expect<
    Equal<InputOf<{ "~standard": { types: { input: Date; output: 1 } } }>, Date>
  >,
];
