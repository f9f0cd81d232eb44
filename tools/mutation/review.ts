import type { Mutant } from "./mutants.js";
import type { Fate } from "./trial.js";

/** Why a mutant means the same as the original. */
export interface Excuse {
  /** Its name. */
  readonly mutant: string;
  readonly reason: string;
}

/** Of one file: the survivors that have no excuse, and the excuses that have no survivor. */
export function review<Given extends Excuse>(
  mutants: readonly Mutant[],
  verdicts: ReadonlyMap<Mutant, Fate>,
  excuses: readonly Given[],
): { unexplained: Mutant[]; stale: Given[] } {
  const survivors = mutants.filter(
    (mutant) => verdicts.get(mutant) === "survived",
  );
  return {
    unexplained: survivors.filter(
      ({ name }) =>
        !excuses.some(({ mutant, reason }) => mutant === name && reason.trim()),
    ),
    stale: excuses.filter(
      ({ mutant }) => !survivors.some(({ name }) => name === mutant),
    ),
  };
}
