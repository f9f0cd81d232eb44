import type { Equal, Expect } from "../assert.js";
import type { ReplaceAll } from "./starter.js";

export type Cases = [
  Expect<Equal<ReplaceAll<"a----b", "--", "-">, "a--b">>,
  Expect<Equal<ReplaceAll<",1,2,3,4,5,", ",", "; ">, "; 1; 2; 3; 4; 5; ">>,
  Expect<Equal<ReplaceAll<"", "a", "b">, "">>,
];
