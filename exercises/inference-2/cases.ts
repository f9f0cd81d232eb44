import type { Equal, Expect } from "../assert.js";
import { machine } from "./starter.js";

const light = machine({
  states: ["red", "amber", "green"],
  initial: "red",
  next: () => "green",
});

// @ts-expect-error: "b" is not a state
machine({ states: ["a"], initial: "a", next: () => "b" });

export type Cases = [Expect<Equal<typeof light, "red" | "amber" | "green">>];
