import type { Equal, Expect } from "../assert.js";
import type { ValueOf } from "./starter.js";

export type Cases = [
  Expect<Equal<ValueOf<{ type: "number"; list: true }>, number[]>>,
  Expect<Equal<ValueOf<{ type: "number" | "flag" }>, number | boolean>>,
  Expect<Equal<ValueOf<{ list: false }>, string>>,
  Expect<
    Equal<ValueOf<{ readonly type: "flag"; readonly note: "Verbose" }>, boolean>
  >,
];
