import type { Equal, Expect } from "../assert.js";
import type { Variable } from "./starter.js";

interface List extends Variable<string[], false> {
  separator(text: string): this;
}

declare const text: Variable<string, false>;
declare const list: List;

const maybe = text.transform(Number);
const early = text.required().transform((value) => value === "on");
const late = text.transform(Number).default(80);
const described = list.describe("Hosts");

// @ts-expect-error After the transform, the default must be a number.
text.transform(Number).default("80");

export type Checks = [
  Expect<Equal<typeof maybe.state, { value: number; present: false }>>,
  Expect<Equal<typeof early.state, { value: boolean; present: true }>>,
  Expect<Equal<typeof late.state, { value: number; present: true }>>,
  Expect<Equal<typeof described, List>>,
];
