import type { Equal, Expect } from "../assert.js";
import type { Choose } from "./starter.js";

declare const choose: Choose;

const chosen = choose({
  LEVEL: { options: ["info", "debug"], default: "info" },
  SIZE: { options: ["s", "m"] },
});

export type Checks = [
  Expect<Equal<typeof chosen, { LEVEL: "info" | "debug"; SIZE: "s" | "m" }>>,
];

choose({ A: { options: ["a"], default: "a" }, B: { options: ["b"] } });
// @ts-expect-error The default is an option of another variable.
choose({ A: { options: ["a"], default: "b" }, B: { options: ["b"] } });
// @ts-expect-error The property is misspelt.
choose({ A: { options: ["a"], defualt: "a" } });
// @ts-expect-error There are no options.
choose({ A: {} });
