import type { Equal, Expect } from "../assert.js";
import type { ValueAt } from "./starter.js";

interface Config {
  name: string;
  db: { pool: { size: number } };
}

export type Checks = [
  Expect<Equal<ValueAt<Config, "name">, string>>,
  Expect<Equal<ValueAt<Config, "db.pool">, { size: number }>>,
  Expect<Equal<ValueAt<Config, "db.pool.size">, number>>,
  Expect<Equal<ValueAt<Config, "db.host">, undefined>>,
];
