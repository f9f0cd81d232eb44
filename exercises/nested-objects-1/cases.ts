import type { Equal, Expect } from "../assert.js";
import type { DeepMutable } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      DeepMutable<{ readonly log: (text: string) => void }>,
      { log: (text: string) => void }
    >
  >,
  Expect<Equal<DeepMutable<{ readonly at: Date }>, { at: Date }>>,
  Expect<
    Equal<
      DeepMutable<{
        readonly a?: { readonly b: readonly [1, { readonly c: 2 }] } | null;
      }>,
      { a?: { b: [1, { c: 2 }] } | null }
    >
  >,
];
