import type ts from "typescript";
import {
  fileOf,
  problemsIn,
  type Compile,
  type Problem,
} from "../live/compile.js";
import { snippetOptions } from "../snippets/options.js";
import { assertionsOf, type Assertion } from "./assertions.js";
import { refusalsOf } from "./refusals.js";

/** What an answer is judged against: `checks.ts` and `assert.ts`. */
export interface Checks {
  readonly checks: string;
  readonly assert: string;
}

export interface Verdict {
  readonly passed: boolean;
  /** Errors in the answer, and whatever in it is not allowed. */
  readonly problems: readonly Problem[];
  readonly assertions: readonly Assertion[];
}

/** As in `exercises/tsconfig.json`, which the reader's own editor follows. */
export const exerciseOptions: ts.CompilerOptions = {
  ...snippetOptions,
  lib: ["lib.es2022.d.ts"],
};

export const answerFile = "exercise/starter.ts";
const checksFile = "exercise/checks.ts";

/** An exercise's files, with `answer` in the starter's place and no solution. */
export function sourcesOf(
  answer: string,
  { checks, assert }: Checks,
): Record<string, string> {
  return { [answerFile]: answer, [checksFile]: checks, "assert.ts": assert };
}

/** Judges an answer. The site and the command line both use this. */
export function judge(
  compile: Compile,
  answer: string,
  exercise: Checks,
): Verdict {
  const compilation = compile(sourcesOf(answer, exercise), exerciseOptions);
  const { program } = compilation;
  const file = fileOf(compilation, answerFile);
  const problems = [
    ...problemsIn(program, file),
    ...refusalsOf(program.getTypeChecker(), file),
  ].sort((a, b) => a.from - b.from);
  const assertions = assertionsOf(program, fileOf(compilation, checksFile));
  const passed =
    problems.length === 0 &&
    assertions.length > 0 &&
    assertions.every(({ failure }) => failure === undefined);
  return { passed, problems, assertions };
}
