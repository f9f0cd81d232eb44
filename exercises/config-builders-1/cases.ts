import type { Equal, Expect } from "../assert.js";
import type { Values } from "./starter.js";

interface Variable<Value, Present> {
  state: { value: Value; present: Present };
}

export type Cases = [
  Expect<
    Equal<
      Values<{
        A: Variable<Date, false>;
        B: Variable<string[], true>;
        C: Variable<"x" | "y", boolean>;
      }>,
      { A: Date | undefined; B: string[]; C: "x" | "y" | undefined }
    >
  >,
  Expect<Equal<Values<{ A: Variable<null, false> }>, { A: null | undefined }>>,
  Expect<Equal<Values<{}>, {}>>,
];
