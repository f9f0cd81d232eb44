import type { Equal, Expect } from "../assert.js";
import type { GroupPaths } from "./starter.js";

export type Checks = [
  Expect<Equal<GroupPaths<"user.id">, { user: "id" }>>,
  Expect<
    Equal<
      GroupPaths<"user.id" | "post.id" | "user.name">,
      { user: "id" | "name"; post: "id" }
    >
  >,
  Expect<Equal<GroupPaths<"a.b.c" | "a.d">, { a: "b.c" | "d" }>>,
  Expect<Equal<GroupPaths<"version" | "db.url">, { db: "url" }>>,
  Expect<Equal<GroupPaths<never>, {}>>,
];
