import type { Equal, Expect } from "../assert.js";
import type { PickByValue } from "./starter.js";

interface User {
  readonly id: number;
  name: string;
  age: number;
}

export type Checks = [
  Expect<Equal<PickByValue<User, string>, { name: string }>>,
  Expect<
    Equal<PickByValue<User, number>, { readonly id: number; age: number }>
  >,
  Expect<Equal<PickByValue<User, Date>, {}>>,
];
