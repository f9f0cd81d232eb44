import type { Equal, Expect } from "../assert.js";
import type { ReplaceAll } from "./starter.js";

export type Checks = [
  Expect<Equal<ReplaceAll<"a.b.c", ".", "/">, "a/b/c">>,
  Expect<Equal<ReplaceAll<"one two", " ", "">, "onetwo">>,
  Expect<Equal<ReplaceAll<"plain", "-", "_">, "plain">>,
];
