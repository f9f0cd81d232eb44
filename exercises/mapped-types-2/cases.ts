import type { Equal, Expect } from "../assert.js";
import type { PickByValue } from "./starter.js";

export type Cases = [
  Expect<
    Equal<PickByValue<{ a: "x"; b: string | null; c: 1 }, string>, { a: "x" }>
  >,
  Expect<
    Equal<
      PickByValue<{ a?: 1; b: true; c: 2 }, number | undefined>,
      { a?: 1; c: 2 }
    >
  >,
];
