import type { Equal, Expect } from "../assert.js";
import type { Payloads } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      Payloads<{ kind: "set"; payload: 1 } | { kind: "set"; payload: 2 }>,
      { set: 1 | 2 }
    >
  >,
  Expect<Equal<Payloads<{ kind: "clear" }>, {}>>,
  Expect<
    Equal<Payloads<{ kind: "flag"; payload: boolean }>, { flag: boolean }>
  >,
];
