import type { Equal, Expect } from "../assert.js";
import type { Breaking } from "./starter.js";

interface BuiltIn {
  toJson(): string;
  save(): void;
}

export type Checks = [
  Expect<
    Equal<Breaking<BuiltIn, { toJson(): object; greet(): void }>, "toJson">
  >,
  Expect<Equal<Breaking<BuiltIn, { toJson(): "{}" }>, never>>,
  Expect<Equal<Breaking<BuiltIn, { save(to: string): void }>, "save">>,
];
