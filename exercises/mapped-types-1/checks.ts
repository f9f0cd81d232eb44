import type { Equal, Expect } from "../assert.js";
import type { Draft } from "./starter.js";

export type Checks = [
  Expect<Equal<Draft<{ title: string }>, { title: string | null }>>,
  Expect<
    Equal<
      Draft<{ readonly id: number; done: boolean }>,
      { id: number | null; done: boolean | null }
    >
  >,
];
