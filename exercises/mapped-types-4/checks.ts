import type { Equal, Expect } from "../assert.js";
import type { Optional } from "./starter.js";

interface User {
  id: number;
  name: string;
  age: number;
}

export type Checks = [
  Expect<
    Equal<Optional<User, "id">, { id?: number; name: string; age: number }>
  >,
  Expect<
    Equal<
      Optional<User, "id" | "age">,
      { id?: number; name: string; age?: number }
    >
  >,
];
