import type { Mutant } from "./mutants.js";
import type { Fate } from "./trial.js";

/** An entry in `equivalent/*.json`: a mutant that means the same, and why. */
export interface Equivalent {
  readonly file: string;
  readonly mutant: string;
  readonly reason: string;
}

/** What is wrong with one file: survivors that are not listed, and stale entries. */
export function faultsOf(
  verdicts: ReadonlyMap<Mutant, Fate>,
  listed: readonly Equivalent[],
): string[] {
  const survivors = [...verdicts.keys()].filter(
    (mutant) => verdicts.get(mutant) === "survived",
  );
  const unexplained = survivors.filter(
    ({ name }) =>
      !listed.some(({ mutant, reason }) => mutant === name && reason.trim()),
  );
  const stale = listed.filter(
    ({ mutant }) => !survivors.some(({ name }) => name === mutant),
  );
  return [
    ...unexplained.map(
      ({ file, line, name }) =>
        `Survived, line ${line}: ${JSON.stringify({ file, mutant: name, reason: "" })}`,
    ),
    ...stale.map(
      ({ file, mutant }) => `Listed, but no survivor of ${file}: ${mutant}`,
    ),
  ];
}
