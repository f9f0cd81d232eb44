import type { Equal, Expect } from "../assert.js";
import type { Params } from "./starter.js";

export type Checks = [
  Expect<Equal<keyof Params<"/users">, never>>,
  Expect<Equal<Params<"/users/{id}">, { id: string }>>,
  Expect<
    Equal<
      Params<"/users/{user}/posts/{post}/edit">,
      { user: string; post: string }
    >
  >,
  Expect<
    Equal<Params<"/files/{name}.{format}">, { name: string; format: string }>
  >,
  Expect<Equal<keyof Params<"/broken/{id">, never>>,
];
