import type { Preset, StepperStep, Stepper } from "../../steppers/stepper.js";
import { includeSource } from "../extract/include.js";
import { compileOnDisk } from "../compiler/disk.js";
import { parse } from "../compiler/syntax.js";
import { evaluate, guarded, type Walk } from "./evaluate.js";
import { excerptOf, type Excerpt } from "./excerpt.js";

export interface PreparedStep extends StepperStep {
  readonly excerpt: Excerpt;
  /** The compiler's value for each preset, or none if it skips the step. */
  readonly values: readonly (string | undefined)[];
}

export interface PreparedStepper {
  readonly walk: Walk;
  readonly presets: readonly Preset[];
  readonly steps: readonly PreparedStep[];
}

function valuesFor(walk: Walk, preset: Preset): (string | undefined)[] {
  const fail = (reason: string): never => {
    throw new Error(`${walk.type}, preset "${preset.label}": ${reason}`);
  };
  const { errors, values, endsInResult } = evaluate(
    compileOnDisk,
    walk,
    preset,
  );
  if (errors.length > 0) fail(errors.join("\n"));
  const texts = values.map((value, index) =>
    "error" in value ? fail(`step ${index + 1}: ${value.error}`) : value.text,
  );
  if (!endsInResult) {
    fail(
      `the last step gives ${texts.at(-1) ?? "nothing"}, which is not the shipped type's result.`,
    );
  }
  return texts;
}

/**
 * Evaluates a stepper on its presets. It throws if a highlight is not found, a
 * step does not compile, or the last step is not the shipped type's result.
 */
export function prepareStepper(stepper: Stepper): PreparedStepper {
  const { type, parameters, presets, steps } = stepper;
  const { hidden, shown } = includeSource(stepper.source, []);
  const module = `${hidden}\n${shown}`;
  const expressions = steps.map(({ expression, when }) =>
    when ? guarded(when, expression) : expression,
  );
  const walk = { type, parameters, expressions, module };
  const parsed = parse(module);
  const excerpts = steps.map((step) => ({
    ...step,
    excerpt: excerptOf(parsed, step),
  }));
  const values = presets.map((preset) => valuesFor(walk, preset));
  return {
    walk,
    presets,
    steps: excerpts.map((step, index) => ({
      ...step,
      values: values.map((texts) => texts[index]),
    })),
  };
}
