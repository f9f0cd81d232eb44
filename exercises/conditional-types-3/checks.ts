import type { Equal, Expect } from "../assert.js";
import type { Setting } from "./starter.js";

interface Defaults {
  port: 80;
  host: "localhost";
}

export type Checks = [
  Expect<Equal<Setting<{ port: 443 }, Defaults, "port">, 443>>,
  Expect<Equal<Setting<{ port: 443 }, Defaults, "host">, "localhost">>,
  Expect<Equal<Setting<{ port: undefined }, Defaults, "port">, 80>>,
  Expect<Equal<Setting<{ port: 443 }, Defaults, "user">, never>>,
];
