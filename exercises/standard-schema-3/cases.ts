import type { Equal, Expect } from "../assert.js";
import type { Inputs } from "./starter.js";

interface Validator<Input, Output> {
  "~standard": { types?: { input: Input; output: Output } | undefined };
}

export type Cases = [
  Expect<
    Equal<
      Inputs<{
        A: Validator<1, 0>;
        B: Validator<2 | undefined, 0>;
        C: Validator<3 | null, 0>;
        D: Validator<undefined, 0>;
      }>,
      { A: 1; B?: 2 | undefined; C: 3 | null; D?: undefined }
    >
  >,
  Expect<Equal<Inputs<{}>, {}>>,
];
