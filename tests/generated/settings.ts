import { randomInt } from "node:crypto";

export interface Settings {
  readonly seed: number;
  /** How many cases each property gets. */
  readonly count: number;
}

type Environment = Readonly<Record<string, string | undefined>>;

function wholeNumber(name: string, text: string, least: number): number {
  if (!/^\d{1,9}$/.test(text) || Number(text) < least) {
    throw new Error(
      `${name} must be a whole number from ${least} to 999999999, not "${text}".`,
    );
  }
  return Number(text);
}

/**
 * The seed is fixed, so that `npm test` repeats. `GENERATED_SEED` names another,
 * or is `random`. `GENERATED_CASES` asks for a longer run.
 */
export function settingsFrom({
  GENERATED_SEED: seed = "1",
  GENERATED_CASES: count = "40",
}: Environment): Settings {
  return {
    seed:
      seed === "random"
        ? randomInt(1e9)
        : wholeNumber("GENERATED_SEED", seed, 0),
    count: wholeNumber("GENERATED_CASES", count, 1),
  };
}
