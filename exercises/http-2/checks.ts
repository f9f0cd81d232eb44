import type { Equal, Expect } from "../assert.js";
import type { Select } from "./starter.js";

type Paths = "/users" | "/users/:id" | "/users/:id/edit" | "/edit/:id/edit";

export type Checks = [
  Expect<Equal<Select<Paths, "*">, Paths>>,
  Expect<Equal<Select<Paths, "/users">, "/users">>,
  Expect<Equal<Select<Paths, "/users/*">, "/users/:id" | "/users/:id/edit">>,
  Expect<Equal<Select<Paths, "/*/edit">, "/users/:id/edit" | "/edit/:id/edit">>,
  Expect<Equal<Select<Paths, "*s/*/e*">, "/users/:id/edit">>,
  Expect<Equal<Select<Paths, "/admin*">, never>>,
];
