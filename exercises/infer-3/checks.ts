import type { Equal, Expect } from "../assert.js";
import type { Address } from "./starter.js";

export type Checks = [
  Expect<Equal<Address<"localhost:8080">, { host: "localhost"; port: 8080 }>>,
  Expect<Equal<Address<"example.com">, { host: "example.com"; port: 80 }>>,
  Expect<Equal<Address<"localhost:http">, never>>,
];
