import type { Equal, Expect } from "../assert.js";
import type { ValueOf } from "./starter.js";

export type Checks = [
  Expect<Equal<ValueOf<{}>, string>>,
  Expect<Equal<ValueOf<{ type: "text" }>, string>>,
  Expect<Equal<ValueOf<{ type: "number"; list: false }>, number>>,
  Expect<Equal<ValueOf<{ type: "flag" }>, boolean>>,
  Expect<Equal<ValueOf<{ type: "flag"; list: true }>, boolean[]>>,
  Expect<Equal<ValueOf<{ list: true }>, string[]>>,
  Expect<
    Equal<ValueOf<{ type: "text" | "number"; list: true }>, (string | number)[]>
  >,
];
