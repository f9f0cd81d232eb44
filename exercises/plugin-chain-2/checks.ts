import type { Equal, Expect } from "../assert.js";
import type { Possible } from "./starter.js";

interface When {
  pool: { MIN: number; MAX: number };
  ssl: { CA: string };
}

export type Checks = [
  Expect<Equal<Possible<When, { pool: true }>, "MIN" | "MAX">>,
  Expect<Equal<Possible<When, { pool: false; ssl: boolean }>, "CA">>,
  Expect<
    Equal<Possible<When, { pool: true; ssl: true }>, "MIN" | "MAX" | "CA">
  >,
  Expect<Equal<Possible<When, {}>, never>>,
];
