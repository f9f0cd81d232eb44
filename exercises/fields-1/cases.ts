import type { Equal, Expect } from "../assert.js";
import type { Column } from "./starter.js";

declare const column: Column;

const indexed = column.indexed();
const custom = column.readable("billing");
const last = column
  .readable("owner")
  .unique()
  .indexed()
  .unique()
  .readable("guest");

export type Cases = [
  Expect<Equal<typeof indexed.state, { flags: "indexed"; reader: "everyone" }>>,
  Expect<Equal<typeof custom.state, { flags: never; reader: "billing" }>>,
  Expect<
    Equal<typeof last.state, { flags: "unique" | "indexed"; reader: "guest" }>
  >,
];
