import type { Equal, Expect } from "../assert.js";
import type { Owners } from "./starter.js";

interface Db {
  id: "db";
  schema: { URL: string; PORT: number };
}
interface Web {
  id: "web";
  schema: { HOST: string; PORT: string };
}
interface Cache {
  id: "cache";
  schema: { URL: string };
}

export type Checks = [
  Expect<Equal<Owners<[Db]>, { URL: "db"; PORT: "db" }>>,
  Expect<
    Equal<Owners<[Db, Web]>, { URL: "db"; HOST: "web"; PORT: "db" | "web" }>
  >,
  Expect<
    Equal<
      Owners<readonly (Web | Cache)[]>,
      { URL: "cache"; HOST: "web"; PORT: "web" }
    >
  >,
  Expect<
    Equal<
      Owners<[Db, Web, ...Cache[]]>,
      { URL: "db" | "cache"; HOST: "web"; PORT: "db" | "web" }
    >
  >,
  Expect<Equal<Owners<[]>, {}>>,
];
