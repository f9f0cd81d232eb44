import type { Equal, Expect } from "../assert.js";
import type { Variable } from "./starter.js";

declare const count: Variable<number, false>;

const twice = count
  .default(1)
  .transform(String)
  .transform((text) => [text]);
const required = count.describe("Size").required();
const described = count.required().describe("Size");

export type Cases = [
  Expect<Equal<typeof twice.state, { value: string[]; present: true }>>,
  Expect<Equal<typeof required.state, { value: number; present: true }>>,
  Expect<Equal<typeof described.state, { value: number; present: true }>>,
  Expect<Equal<Parameters<typeof count.default>, [number]>>,
];
