import type { Equal, Expect } from "../assert.js";
import type { Column } from "./starter.js";

declare const column: Column;

const twice = column.unique().unique();
const both = column.indexed().readable("owner").unique();
const locked = column.unique().readable("owner").readable("admin").indexed();

export type Checks = [
  Expect<Equal<typeof twice.state, { flags: "unique"; reader: "everyone" }>>,
  Expect<
    Equal<typeof both.state, { flags: "unique" | "indexed"; reader: "owner" }>
  >,
  Expect<
    Equal<typeof locked.state, { flags: "unique" | "indexed"; reader: "admin" }>
  >,
];
