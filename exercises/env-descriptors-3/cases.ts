import type { Equal, Expect } from "../assert.js";
import type { Choose } from "./starter.js";

declare const choose: Choose;

const chosen = choose({
  A: { options: ["x"] },
  B: { options: ["p", "q", "r"], default: "r" },
  C: { options: ["x", "p"], default: "p" },
});

export type Cases = [
  Expect<Equal<typeof chosen, { A: "x"; B: "p" | "q" | "r"; C: "x" | "p" }>>,
];

// @ts-expect-error A descriptor has no property "note".
choose({ A: { options: ["x"], default: "x", note: "" } });

// @ts-expect-error The default is no option.
choose({ A: { options: ["x", "y"], default: "z" } });
