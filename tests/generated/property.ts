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
  /** Finishes a drawn case, where that takes work which must be awaited. */
  readonly complete?: (files: Files) => Promise<Files>;
  /** The folder of the test that replays a failure, if not this one. */
  readonly folder?: string;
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

async function completed(
  { complete }: Property,
  cases: readonly Case[],
): Promise<readonly Case[]> {
  if (!complete) return cases;
  const done: Case[] = [];
  // One at a time, since cases may share a server or a table.
  for (const drawn of cases) {
    done.push({ ...drawn, files: await complete(drawn.files) });
  }
  return done;
}

/** Each round compiles many smaller cases at once, and keeps the best. */
async function shrink(
  compiler: Compiler,
  property: Property,
  start: Failure,
): Promise<Failure> {
  const deadline = Date.now() + shrinkingMs;
  let failure = start;
  while (Date.now() < deadline) {
    const cases = await completed(property, failure.smaller());
    if (cases.length === 0) break;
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
  const samples: { property: Property; cases: readonly Case[] }[] = [];
  for (const property of properties) {
    const { cases, exempt } = property;
    const fair = cases.filter((files) => !exempt?.(compiler.version, files));
    const drawn = fc.sample(new Shrinkable(fair), { seed, numRuns: count });
    samples.push({ property, cases: await completed(property, drawn) });
  }
  const errors = await errorsOfCases(
    compiler,
    samples.flatMap(({ cases }) => cases.map(({ files }) => files)),
  );
  for (const { property, cases } of samples) {
    const found = shortestFailure(cases, errors.splice(0, cases.length));
    if (!found) continue;
    const { name, folder = "tests/generated" } = property;
    const failure = await shrink(compiler, property, found);
    throw new Error(
      [
        `${name} is wrong on TypeScript ${compiler.name}.`,
        `Replay: GENERATED_SEED=${seed} GENERATED_CASES=${count} npx vitest run ${folder}`,
        textOf(failure),
        ...failure.errors,
      ].join("\n\n"),
    );
  }
}
