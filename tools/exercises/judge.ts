import type ts from "typescript";
import type { CheckedText } from "../compiler/check-text.js";
import { diagnosticsIn } from "../compiler/diagnostic.js";
import { defaultOptions } from "../compiler/options.js";
import type { Compile } from "../compiler/workspace.js";
import { assertionsOf, type Assertion } from "./assertions.js";
import { failedCaseOf, type FailedCase } from "./further-case.js";
import { refusalsOf } from "./refusals.js";

/** What an answer is judged against: `checks.ts`, `cases.ts` and `assert.ts`. */
export interface Checks {
  readonly checks: string;
  /** Further assertions, which the reader is not shown until one fails. */
  readonly cases: string;
  readonly assert: string;
}

export interface Verdict {
  readonly passed: boolean;
  /** Errors in the answer, and whatever in it is not allowed. */
  readonly diagnostics: CheckedText["diagnostics"];
  readonly assertions: readonly Assertion[];
  /** Looked for only once all else holds. */
  readonly failedCase?: FailedCase | undefined;
}

/** As in `exercises/tsconfig.json`, which the reader's own editor follows. */
const exerciseOptions: ts.CompilerOptions = {
  ...defaultOptions,
  lib: ["lib.es2022.d.ts"],
};

const answerFile = "exercise/starter.ts";
const checksFile = "exercise/checks.ts";
const casesFile = "exercise/cases.ts";

/** Checks an exercise's files, with `answer` in the starter's place and no solution. */
export function checkAnswer(
  compile: Compile,
  answer: string,
  { checks, cases, assert }: Checks,
): CheckedText {
  const compilation = compile(
    {
      [answerFile]: answer,
      [checksFile]: checks,
      [casesFile]: cases,
      "assert.ts": assert,
    },
    exerciseOptions,
  );
  const file = compilation.fileOf(answerFile);
  const diagnostics = diagnosticsIn(compilation.program, file);
  return { ...compilation, file, diagnostics };
}

/** Judges an answer. The site and the command line both use this. */
export function judge(
  compile: Compile,
  answer: string,
  exercise: Checks,
): Verdict {
  const checked = checkAnswer(compile, answer, exercise);
  const { program, file, fileOf } = checked;
  const diagnostics = [
    ...checked.diagnostics,
    ...refusalsOf(program.getTypeChecker(), file),
  ].sort((a, b) => a.from - b.from);
  const assertions = assertionsOf(program, fileOf(checksFile));
  const holds =
    diagnostics.length === 0 &&
    assertions.length > 0 &&
    assertions.every(({ failure }) => failure === undefined);
  const failedCase = holds
    ? failedCaseOf(program, fileOf(casesFile))
    : undefined;
  return { passed: holds && !failedCase, diagnostics, assertions, failedCase };
}
