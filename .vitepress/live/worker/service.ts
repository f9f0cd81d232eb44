import lzString from "lz-string";
import ts from "typescript";
import {
  answerFile,
  exerciseOptions,
  judge,
  sourcesOf,
  type Checks,
  type Verdict,
} from "../../../tools/exercises/judge.js";
import {
  fileOf,
  problemsIn,
  type Problem,
} from "../../../tools/live/compile.js";
import {
  evaluate,
  type Evaluation,
  type Input,
  type Walk,
} from "../../../tools/steppers/evaluate.js";
import type { Pack } from "../packs.js";
import { optionsOf, queriesOf } from "./notation.js";
import { kitFile, standaloneOf, type CopyKit } from "./standalone.js";
import { Workspace } from "./workspace.js";

/** What an editor holds. */
export interface Draft {
  readonly code: string;
  /** Present if the code is the answer to an exercise. */
  readonly exercise?: Checks | undefined;
}

/** The answer to one `// ^?`. */
export interface Result {
  /** The end of its line. */
  readonly at: number;
  /** Absent if its caret points at nothing. */
  readonly text: string | undefined;
}

export interface Report {
  readonly problems: readonly Problem[];
  readonly results: readonly Result[];
  readonly verdict: Verdict | undefined;
}

export interface Hover {
  readonly from: number;
  readonly to: number;
  readonly text: string;
  readonly docs: string;
}

export interface Completions {
  /** The start of the text that they replace, if the compiler names one. */
  readonly from: number | undefined;
  readonly entries: readonly Pick<
    ts.CompletionEntry,
    "name" | "kind" | "sortText"
  >[];
}

const mainFile = "main.ts";

/** All that the page asks of the compiler. It only checks: nothing is emitted or run. */
export class Service {
  private readonly workspace = new Workspace();

  install(pack: Pack): void {
    this.workspace.install(pack);
  }

  check(draft: Draft): Report {
    const { code, exercise } = draft;
    const { service, path, problems } = this.open(draft);
    const results = queriesOf(code).map(({ at, target }) => {
      const info =
        target === undefined
          ? undefined
          : service.getQuickInfoAtPosition(path, target, Infinity);
      return { at, text: info && ts.displayPartsToString(info.displayParts) };
    });
    const verdict = exercise && judge(this.workspace.compile, code, exercise);
    return { problems: verdict?.problems ?? problems, results, verdict };
  }

  hover(draft: Draft, position: number): Hover | undefined {
    const { service, path } = this.open(draft);
    const info = service.getQuickInfoAtPosition(path, position, Infinity);
    if (!info) return undefined;
    return {
      from: info.textSpan.start,
      to: ts.textSpanEnd(info.textSpan),
      // That a name is imported can be seen without a hover.
      text: ts
        .displayPartsToString(info.displayParts)
        .replace(/^\(alias\) ([^]*)\nimport \S+$/, "$1"),
      docs: ts.displayPartsToString(info.documentation),
    };
  }

  complete(draft: Draft, position: number): Completions {
    const { service, path } = this.open(draft);
    const found = service.getCompletionsAtPosition(path, position, {});
    return {
      from: found?.optionalReplacementSpan?.start,
      entries: (found?.entries ?? []).map(({ name, kind, sortText }) => ({
        name,
        kind,
        sortText,
      })),
    };
  }

  /** `code` with a copy of what it imports from the package, as one file. */
  standalone(code: string): string {
    const { workspace } = this;
    const kit = JSON.parse(workspace.read(kitFile) ?? "") as CopyKit;
    const compilation = workspace.compile(
      { [mainFile]: code },
      optionsOf(code),
    );
    const checker = compilation.program.getTypeChecker();
    return standaloneOf(kit, checker, fileOf(compilation, mainFile));
  }

  typescriptPlaygroundUrl(code: string): string {
    const packed = lzString.compressToEncodedURIComponent(
      this.standalone(code),
    );
    return `https://www.typescriptlang.org/play/?target=${ts.ScriptTarget.ES2022}#code/${packed}`;
  }

  evaluate(walk: Walk, input: Input): Evaluation {
    return evaluate(this.workspace.compile, walk, input);
  }

  /**
   * Union members print in order of first sight. Checking the whole file before
   * any other question makes that the order of `tsc`, and of the page.
   */
  private open({ code, exercise }: Draft): {
    service: ts.LanguageService;
    path: string;
    problems: Problem[];
  } {
    const name = exercise ? answerFile : mainFile;
    const sources = exercise ? sourcesOf(code, exercise) : { [name]: code };
    const options = exercise ? exerciseOptions : optionsOf(code);
    const compilation = this.workspace.compile(sources, options);
    const file = fileOf(compilation, name);
    return {
      service: this.workspace.open(sources, options),
      path: file.fileName,
      problems: problemsIn(compilation.program, file),
    };
  }
}
