import type { Equal, Expect } from "../assert.js";
import type { Characters } from "./starter.js";

type Five<Text extends string> = `${Text}${Text}${Text}${Text}${Text}`;
type Long = `${Five<Five<"abcdefghij">>}!`;

export type Cases = [
  Expect<Equal<Characters<"a b a">, ["a", " ", "b", " ", "a"]>>,
  Expect<Equal<Characters<Long>["length"], 251>>,
  Expect<Equal<Characters<Long>[250], "!">>,
];
