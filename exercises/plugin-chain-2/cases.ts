import type { Equal, Expect } from "../assert.js";
import type { Possible } from "./starter.js";

interface When {
  mail: { SMTP: string; FROM: string };
  sms: { FROM: string; SID: string };
  push: { KEY: string };
}

export type Cases = [
  Expect<Equal<Possible<When, { sms?: boolean }>, "FROM" | "SID">>,
  Expect<Equal<Possible<When, { mail: undefined; push: true }>, "KEY">>,
  Expect<Equal<Possible<When, { push?: false; region: true }>, never>>,
];
