import fs from "node:fs";
import { require } from "tsx/cjs/api";
import type { Stepper } from "../../steppers/stepper.js";
import { fromRoot } from "../paths.js";

export function stepperSlugs(): string[] {
  return fs
    .readdirSync(fromRoot("steppers"))
    .filter((file) => file.endsWith(".ts") && file !== "stepper.ts")
    .map((file) => file.replace(/\.ts$/, ""))
    .sort();
}

export const stepperFile = (slug: string): string =>
  fromRoot("steppers", `${slug}.ts`);

/** Reads a stepper afresh, and without waiting: Markdown rules cannot wait. */
export function readStepper(slug: string): Stepper {
  const file = stepperFile(slug);
  if (!fs.existsSync(file)) throw new Error(`steppers/${slug}.ts is missing.`);
  Reflect.deleteProperty(require.cache, file);
  const { stepper } = require(file, import.meta.url) as { stepper?: Stepper };
  if (!stepper) throw new Error(`steppers/${slug}.ts exports no "stepper".`);
  return stepper;
}
