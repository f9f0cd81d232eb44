import type { Equal, Expect } from "../assert.js";
import type { Draft } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      Draft<{ readonly note?: string; at: Date }>,
      { note?: string | null; at: Date | null }
    >
  >,
  Expect<
    Equal<
      Draft<{ readonly 1: "a"; inner: { readonly b: 2 } }>,
      { 1: "a" | null; inner: { readonly b: 2 } | null }
    >
  >,
  Expect<Equal<Draft<{}>, {}>>,
];
