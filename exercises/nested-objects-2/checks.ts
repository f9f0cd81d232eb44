import type { Equal, Expect } from "../assert.js";
import type { LeafPaths } from "./starter.js";

export type Checks = [
  Expect<Equal<LeafPaths<{ a: 1; b: 2 }>, "a" | "b">>,
  Expect<
    Equal<
      LeafPaths<{ name: string; db: { host: string; port: number } }>,
      "name" | "db.host" | "db.port"
    >
  >,
  Expect<Equal<LeafPaths<{ post: { tags: string[] } }>, "post.tags">>,
];
