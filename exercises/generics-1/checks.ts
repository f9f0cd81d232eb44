import type { Equal, Expect } from "../assert.js";
import type { ValueOf } from "./starter.js";

export type Checks = [
  Expect<Equal<ValueOf<{ id: number }>, number>>,
  Expect<Equal<ValueOf<{ id: number; name: string }>, number | string>>,
  Expect<Equal<ValueOf<{ read: "r"; write: "w" }>, "r" | "w">>,
];
