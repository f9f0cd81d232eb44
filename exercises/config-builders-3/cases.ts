import type { Equal, Expect } from "../assert.js";
import type { Pipeline, Step } from "./starter.js";

declare const step: Step;
declare const pipeline: Pipeline;

const steps = pipeline({
  d: step.after("a").after("b").after("c"),
  c: step.after("a"),
  b: step,
  a: step,
});
const alone = pipeline({ only: step });

export type Cases = [
  Expect<Equal<keyof typeof steps, "a" | "b" | "c" | "d">>,
  Expect<Equal<typeof steps.d, Step<"a" | "b" | "c">>>,
  Expect<Equal<typeof alone, { only: Step }>>,
];

// @ts-expect-error The last of the names is unknown.
pipeline({ a: step, b: step.after("a").after("z") });

// @ts-expect-error A step follows itself, beside a step that it may follow.
pipeline({ a: step, b: step.after("b").after("a") });
