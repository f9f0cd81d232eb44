import type { Equal, Expect } from "../assert.js";
import type { DeepMutable } from "./starter.js";

export type Checks = [
  Expect<
    Equal<DeepMutable<{ readonly a: { readonly b: 1 } }>, { a: { b: 1 } }>
  >,
  Expect<Equal<DeepMutable<readonly { readonly id: 1 }[]>, { id: 1 }[]>>,
  Expect<
    Equal<DeepMutable<{ readonly stop: () => void }>, { stop: () => void }>
  >,
];
