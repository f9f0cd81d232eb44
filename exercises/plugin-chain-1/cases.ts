import type { Equal, Expect } from "../assert.js";
import { preset } from "./starter.js";

const auth = preset({ scopes: ["mail"] });
const social = auth({ providers: ["a", "b"], realm: "staff" });

export type Cases = [
  Expect<Equal<typeof social.defaults, { readonly scopes: readonly ["mail"] }>>,
  Expect<
    Equal<
      typeof social.values,
      { readonly providers: readonly ["a", "b"]; readonly realm: "staff" }
    >
  >,
];
