import { versions, type Version } from "../../tools/compiler/matrix.js";
import { compile } from "../../tools/compiler/run.js";
import type { Files } from "../../tools/compiler/scratch.js";

export interface Compiler {
  readonly name: string;
  readonly version: Version;
  readonly flags: readonly string[];
}

export function compilerOf(version: Version, ...flags: string[]): Compiler {
  return { name: [version, ...flags].join(" "), version, flags };
}

/** The matrix, and 6.0 once more with the union order that 7 always has. */
export const compilers: readonly Compiler[] = [
  ...versions.map((version) => compilerOf(version)),
  compilerOf("6.0", "--stableTypeOrdering"),
];

/** A mismatch is a type that shows the actual result in the error message. */
const same = `
type Same<Actual, Expected> =
  (<T>() => T extends Actual ? 1 : 2) extends <T>() => T extends Expected ? 1 : 2
    ? [Actual] extends [Expected] ? true : { actual: Actual }
    : { actual: Actual };`;

/** A statement that compiles only if the two types are identical. */
export function assertSame(actual: string, expected: string): string {
  return `true satisfies Same<${actual}, ${expected}>;`;
}

/** Compiles all the cases in one run, and gives the errors of each. */
export async function errorsOfCases(
  { name, version, flags }: Compiler,
  cases: readonly Files[],
): Promise<string[][]> {
  const files = cases.flatMap((files, index) =>
    Object.entries(files).map(
      ([file, text]) => [`${index}/${file}`, text] as const,
    ),
  );
  const { ok, errors, output } = await compile(
    version,
    { "same.d.ts": same, ...Object.fromEntries(files) },
    { flags: [...flags, "--noErrorTruncation"] },
  );
  const byCase = cases.map((_, index) =>
    errors
      .filter(({ file }) => file.startsWith(`${index}/`))
      .map(({ code, message }) => `TS${code}: ${message}`),
  );
  if (!ok && (errors.length === 0 || byCase.flat().length < errors.length)) {
    throw new Error(`TypeScript ${name} failed outside the cases:\n${output}`);
  }
  return byCase;
}
