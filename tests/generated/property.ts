import fc from "fast-check";
import type { Version } from "../../tools/compiler/matrix.js";
import type { Files } from "../../tools/compiler/scratch.js";
import { errorsOfCases, type Compiler } from "./batch.js";
import type { Settings } from "./settings.js";

/** A generated case: files that compile only if the type is right. */
interface Case {
  readonly files: Files;
  readonly smaller: () => Case[];
}

interface Failure extends Case {
  readonly errors: readonly string[];
}

export interface Property {
  readonly name: string;
  readonly cases: fc.Arbitrary<Files>;
  /** Whether a case meets a known fault of that compiler. Another is drawn. */
  readonly exempt?: (version: Version, files: Files) => boolean;
}

const candidatesPerRound = 100;
const shrinkingMs = 60_000;

/**
 * Hands out each value with its shrinker. `fc.assert` would try one value at a
 * time, at the price of starting a compiler for each.
 */
class Shrinkable extends fc.Arbitrary<Case> {
  constructor(private readonly cases: fc.Arbitrary<Files>) {
    super();
  }

  private caseOf({ value, context }: fc.Value<Files>): Case {
    return {
      files: value,
      smaller: () =>
        Array.from(
          this.cases.shrink(value, context).take(candidatesPerRound),
          (next) => this.caseOf(next),
        ),
    };
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<Case> {
    const generated = this.cases.generate(random, bias);
    return new fc.Value(this.caseOf(generated), undefined);
  }

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a guard must name it
  canShrinkWithoutContext(value: unknown): value is Case {
    return false;
  }

  shrink(): fc.Stream<fc.Value<Case>> {
    return fc.Stream.nil();
  }
}

function textOf({ files }: Case): string {
  return Object.entries(files)
    .map(([name, text]) => `// ${name}\n${text}`)
    .join("\n");
}

function shortestFailure(
  cases: readonly Case[],
  errors: readonly (readonly string[])[],
): Failure | undefined {
  return cases
    .map((found, index) => ({ ...found, errors: errors[index] ?? [] }))
    .filter((found) => found.errors.length > 0)
    .sort((left, right) => textOf(left).length - textOf(right).length)[0];
}

/** Each round compiles many smaller cases at once, and keeps the best. */
async function shrink(compiler: Compiler, start: Failure): Promise<Failure> {
  const deadline = Date.now() + shrinkingMs;
  let failure = start;
  while (Date.now() < deadline) {
    const cases = failure.smaller();
    const files = cases.map(({ files }) => files);
    const next = shortestFailure(cases, await errorsOfCases(compiler, files));
    if (!next) break;
    failure = next;
  }
  return failure;
}

/**
 * Has one compiler confirm all the properties in one run. For the first that
 * fails, it throws with the seed and a shrunk case.
 */
export async function confirm(
  compiler: Compiler,
  properties: readonly Property[],
  { seed, count }: Settings,
): Promise<void> {
  const samples = properties.map(({ name, cases, exempt }) => {
    const fair = cases.filter((files) => !exempt?.(compiler.version, files));
    return {
      name,
      cases: fc.sample(new Shrinkable(fair), { seed, numRuns: count }),
    };
  });
  const errors = await errorsOfCases(
    compiler,
    samples.flatMap(({ cases }) => cases.map(({ files }) => files)),
  );
  for (const { name, cases } of samples) {
    const found = shortestFailure(cases, errors.splice(0, cases.length));
    if (!found) continue;
    const failure = await shrink(compiler, found);
    throw new Error(
      [
        `${name} is wrong on TypeScript ${compiler.name}.`,
        `Replay: GENERATED_SEED=${seed} GENERATED_CASES=${count} npx vitest run tests/generated`,
        textOf(failure),
        ...failure.errors,
      ].join("\n\n"),
    );
  }
}
