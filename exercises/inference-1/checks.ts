import type { Equal, Expect } from "../assert.js";
import { columns } from "./starter.js";

const table = columns([{ name: "id" }, { name: "age", width: 3 }]);

// @ts-expect-error: a column is an object
columns(["id"]);

export type Checks = [
  Expect<Equal<(typeof table)["length"], 2>>,
  Expect<Equal<(typeof table)[0], { readonly name: "id" }>>,
  Expect<Equal<(typeof table)[1]["width"], 3>>,
];
