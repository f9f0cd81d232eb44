import type { Equal, Expect } from "../assert.js";
import type { Breaking } from "./starter.js";

interface BuiltIn {
  a(n: number): number;
  b(): string;
  c(): 1;
}

export type Cases = [
  Expect<
    Equal<Breaking<BuiltIn, { a(): number; b(): 1; c(): number }>, "b" | "c">
  >,
  Expect<Equal<Breaking<BuiltIn, {}>, never>>,
];
