import type { Equal, Expect } from "../assert.js";
import type { Needs } from "./starter.js";

type Chain = {
  a: ["b"];
  b: ["c"];
  c: ["d"];
  d: ["e"];
  e: ["f", "g"];
  f: [];
  g: ["e"];
  alone: [];
};

export type Cases = [
  Expect<Equal<Needs<Chain, "a">, "b" | "c" | "d" | "e" | "f" | "g">>,
  Expect<Equal<Needs<Chain, "g">, "e" | "f" | "g">>,
  Expect<Equal<Needs<Chain, "alone">, never>>,
];
