import type { Equal, Expect } from "../assert.js";
import type { Lowest } from "./starter.js";

export type Checks = [
  Expect<Equal<Lowest<"4">, "4">>,
  Expect<Equal<Lowest<"3" | "0" | "8">, "0">>,
  Expect<Equal<Lowest<"10" | "9">, "9">>,
  Expect<Equal<Lowest<"45" | "41" | "50">, "41">>,
  Expect<Equal<Lowest<"100" | "99" | "1000">, "99">>,
  Expect<Equal<Lowest<"120" | "12" | "13">, "12">>,
  Expect<Equal<Lowest<"7000001" | "6999999" | "7000000">, "6999999">>,
  Expect<Equal<Lowest<never>, never>>,
];
