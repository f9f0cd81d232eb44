import type { Equal, Expect } from "../assert.js";
import type { Lowest } from "./starter.js";

export type Cases = [
  Expect<Equal<Lowest<"19" | "21" | "20" | "91">, "19">>,
  Expect<Equal<Lowest<"305" | "350" | "1" | "30">, "1">>,
  Expect<Equal<Lowest<"1234567" | "1234560" | "1234600">, "1234560">>,
  Expect<Equal<Lowest<"88" | "87" | "870">, "87">>,
  Expect<Equal<Lowest<"6" | "7">, "6">>,
  Expect<Equal<Lowest<"7" | "8">, "7">>,
];
