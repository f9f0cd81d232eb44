import type { Files } from "../../tools/compiler/scratch.js";
import type { Property } from "../generated/property.js";
import { evidenceOf, helpers } from "./evidence.js";
import { outcomesOf, type Scope } from "./run.js";
import { conditions, type Source } from "./syntax.js";

export interface VaryingCalls {
  readonly name: string;
  /** The values that the calls name, when they are run. */
  readonly scope: Scope;
  /** Imports and `declare`s that give those names their types. Never run. */
  readonly declarations: string;
  /** Statements that declare `const result`. They may `await`. */
  readonly calls: Source;
}

/** How `declarations` reach examples/ from the scratch folder of a case. */
export const examples = "../../../examples";

/**
 * The property that every call compiles, and that its inferred type is true of
 * what it really gives, whichever way its conditions fall.
 */
export function varying({
  name,
  scope,
  declarations,
  calls,
}: VaryingCalls): Property {
  // A case is run once, however many compilers then read it.
  const evidence = new Map<string, string>();

  async function complete({ "case.ts": call = "" }: Files): Promise<Files> {
    const found =
      evidence.get(call) ?? (await evidenceOf(await outcomesOf(call, scope)));
    evidence.set(call, found);
    const lines = [
      declarations.trim(),
      `declare const ${conditions.map((on) => `${on}: boolean`).join(", ")};`,
      call,
      found,
      helpers,
      "export {};",
    ];
    return { "case.ts": lines.join("\n") };
  }

  return {
    name,
    folder: "tests/varying",
    cases: calls.map((call) => ({ "case.ts": call })),
    complete,
  };
}
