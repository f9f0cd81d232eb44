import type { Equal, Expect } from "../assert.js";
import type { Column } from "./starter.js";

const plans = [
  { id: "free", seats: 1 },
  { id: "team", seats: 10 },
] as const;

// @ts-expect-error: no row has a price
type Refused = Column<typeof plans, "price">;

export type Checks = [
  Expect<Equal<Column<typeof plans, "id">, "free" | "team">>,
  Expect<Equal<Column<typeof plans, "seats">, 1 | 10>>,
  Expect<Equal<Column<{ name: string }[], "name">, string>>,
];
