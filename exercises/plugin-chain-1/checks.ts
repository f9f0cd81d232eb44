import type { Equal, Expect } from "../assert.js";
import { preset } from "./starter.js";

const db = preset({ port: 5432 });
const pooled = db({ pool: true });
const plain = db({ ssl: false });

export type Checks = [
  Expect<Equal<typeof pooled.defaults, { readonly port: 5432 }>>,
  Expect<Equal<typeof pooled.values, { readonly pool: true }>>,
  Expect<Equal<typeof plain.values, { readonly ssl: false }>>,
];
