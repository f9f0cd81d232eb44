import type { Equal, Expect } from "../assert.js";
import type { Inputs } from "./starter.js";

interface Validator<Input, Output> {
  "~standard": { types?: { input: Input; output: Output } | undefined };
}

type Text = Validator<string, string>;
type Defaulted = Validator<string | undefined, number>;

export type Checks = [
  Expect<Equal<Inputs<{ HOST: Text }>, { HOST: string }>>,
  Expect<Equal<Inputs<{ PORT: Defaulted }>, { PORT?: string | undefined }>>,
  Expect<
    Equal<
      Inputs<{ HOST: Text; PORT: Defaulted }>,
      { HOST: string; PORT?: string | undefined }
    >
  >,
  Expect<
    Equal<
      Inputs<{ A: Validator<unknown, 1>; B: Validator<null, 1> }>,
      { A?: unknown; B: null }
    >
  >,
  Expect<
    Equal<Inputs<{ NAME: Validator<string, undefined> }>, { NAME: string }>
  >,
];
