import type { Equal, Expect } from "../assert.js";
import type { Payloads } from "./starter.js";

interface Add {
  kind: "add";
  payload: number;
}
interface Rename {
  kind: "rename";
  payload: string;
}
interface Clear {
  kind: "clear";
}

export type Checks = [
  Expect<Equal<Payloads<Add | Rename>, { add: number; rename: string }>>,
  Expect<Equal<Payloads<Add | Clear>, { add: number }>>,
];
