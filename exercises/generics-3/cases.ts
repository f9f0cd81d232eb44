import type { Equal, Expect } from "../assert.js";
import type { Column } from "./starter.js";

// @ts-expect-error: the rows must be a list
type Refused = Column<{ id: 1 }, "id">;

export type Cases = [
  Expect<
    Equal<Column<[{ n: 1 }, { n: 2 }, { n: 3 }, { n: 4 }], "n">, 1 | 2 | 3 | 4>
  >,
  Expect<Equal<Column<readonly { at: Date; by: string }[], "at">, Date>>,
  Expect<Equal<Column<[{ a: 1; b: 2; c: 3 }], "a" | "c">, 1 | 3>>,
];
