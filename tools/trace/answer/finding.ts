import { describe } from "../describe.js";
import type { Site } from "../site.js";
import type { Finding, Rule, Step } from "../step.js";

/** Where a finding is: its step, and its line of code. */
export type Spot = Pick<Finding, "path" | "file" | "line">;

export function stepOf(site: Site): Step {
  return describe(site, site.path);
}

export function spotOf({ path, source }: Pick<Step, "path" | "source">): Spot {
  return { path, file: source.file, line: source.line };
}

export function ruleFinding({ sentence, link }: Rule, spot: Spot): Finding {
  return { ...spot, text: sentence, link };
}
