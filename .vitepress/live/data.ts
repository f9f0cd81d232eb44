import type { Preset } from "../../steppers/stepper.js";
import type { Span } from "../../tools/compiler/notation.js";
import type { Checks } from "../../tools/exercises/judge.js";
import type { Walk } from "../../tools/steppers/evaluate.js";

// What the build writes for each live part of a page. It is fetched on demand.

export interface SnippetData {
  readonly code: string;
  /** The lines that the page does not show. */
  readonly hidden: readonly Span[];
}

export interface ExerciseData extends Checks {
  readonly name: string;
  readonly title: string;
  readonly starter: string;
}

export interface StepperData {
  readonly walk: Walk;
  readonly presets: readonly Preset[];
}

export const skippedNote = "This input does not reach this step.";
