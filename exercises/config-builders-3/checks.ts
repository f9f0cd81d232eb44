import type { Equal, Expect } from "../assert.js";
import type { Pipeline, Step } from "./starter.js";

declare const step: Step;
declare const pipeline: Pipeline;

const steps = pipeline({
  build: step,
  test: step.after("build"),
  ship: step.after("build").after("test"),
});

// @ts-expect-error There is no step called "biuld".
pipeline({ build: step, test: step.after("biuld") });

// @ts-expect-error A later call must not hide the unknown "lint".
pipeline({ build: step, test: step.after("lint").after("build") });

// @ts-expect-error A step cannot follow itself.
pipeline({ build: step, test: step.after("test") });

export type Checks = [
  Expect<Equal<keyof typeof steps, "build" | "test" | "ship">>,
  Expect<Equal<typeof steps.test, Step<"build">>>,
  Expect<Equal<typeof steps.ship, Step<"build" | "test">>>,
];
