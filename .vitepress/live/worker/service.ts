import lzString from "lz-string";
import ts from "typescript";
import {
  checkText,
  resultsOf,
  type CheckedText,
  type Result,
} from "../../../tools/compiler/check-text.js";
import { memoryHost } from "../../../tools/compiler/memory.js";
import { layOut } from "../../../tools/compiler/print.js";
import type { Manifest } from "../../../tools/declarations/project.js";
import {
  createWorkspace,
  type Compile,
} from "../../../tools/compiler/workspace.js";
import {
  checkAnswer,
  judge,
  type Checks,
  type Verdict,
} from "../../../tools/exercises/judge.js";
import {
  evaluate,
  type Evaluation,
  type Input,
  type Walk,
} from "../../../tools/steppers/evaluate.js";
import type {
  Cost,
  Finding,
  Origin,
  Path,
  Step,
} from "../../../tools/trace/step.js";
import type { Tracer } from "../../../tools/trace/tracer.js";
import { packageFolder, type Pack } from "../packs.js";
import { standaloneOf } from "../../../tools/extract/standalone.js";
import type { Aim } from "./traces.js";

/** What an editor holds. */
export interface Draft {
  readonly code: string;
  /** Present if the code is the answer to an exercise. */
  readonly exercise?: Checks | undefined;
}

/** What a trace is of. */
export interface Subject extends Draft {
  readonly aim: Aim;
}

export interface Report {
  readonly diagnostics: CheckedText["diagnostics"];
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

/** Only a reader who opens a trace downloads the tracer. */
const loadTracer = () => import("./traces.js");

/** All that the page asks of the compiler. It only checks: nothing is emitted or run. */
export class Service {
  private readonly files = new Map<string, string>();
  private readonly compile: Compile;
  /** The last trace. Any other is started again, and has the same steps as before. */
  private traced: { key: string; tracer: Tracer | undefined } | undefined;

  /** A trace needs the patched compiler, which the site's build makes of `ts`. */
  constructor(compiler: typeof ts = ts) {
    this.compile = createWorkspace(memoryHost(this.files), compiler);
  }

  install(pack: Pack): void {
    for (const [path, text] of Object.entries(pack)) this.files.set(path, text);
  }

  check(draft: Draft): Report {
    const { code, exercise } = draft;
    const checked = this.open(draft);
    const results = resultsOf(checked);
    const verdict = exercise && judge(this.compile, code, exercise);
    return { diagnostics: (verdict ?? checked).diagnostics, results, verdict };
  }

  hover(draft: Draft, position: number): Hover | undefined {
    const { service, file } = this.open(draft);
    const info = service.getQuickInfoAtPosition(
      file.fileName,
      position,
      Infinity,
    );
    if (!info) return undefined;
    return {
      from: info.textSpan.start,
      to: ts.textSpanEnd(info.textSpan),
      text: layOut(ts.displayPartsToString(info.displayParts)).replace(
        /^\(alias\) /,
        "",
      ),
      docs: ts.displayPartsToString(info.documentation),
    };
  }

  complete(draft: Draft, position: number): Completions {
    const { service, file } = this.open(draft);
    const found = service.getCompletionsAtPosition(file.fileName, position, {});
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
    const manifest = this.files.get(`${packageFolder}/package.json`) ?? "";
    return standaloneOf(
      this.compile,
      packageFolder,
      JSON.parse(manifest) as Manifest,
      code,
    );
  }

  typescriptPlaygroundUrl(code: string): string {
    const packed = lzString.compressToEncodedURIComponent(
      this.standalone(code),
    );
    return `https://www.typescriptlang.org/play/?target=${ts.ScriptTarget.ES2022}#code/${packed}`;
  }

  evaluate(walk: Walk, input: Input): Evaluation {
    return evaluate(this.compile, walk, input);
  }

  async traceStep(subject: Subject, path: Path): Promise<Step | undefined> {
    return (await this.tracerOf(subject))?.step(path);
  }

  async traceChildren(
    subject: Subject,
    path: Path,
    from: number,
    count: number,
  ): Promise<Step[]> {
    return (await this.tracerOf(subject))?.children(path, from, count) ?? [];
  }

  async traceUnfolded(subject: Subject, path: Path): Promise<Step | undefined> {
    const { unfolded } = await loadTracer();
    const tracer = await this.tracerOf(subject);
    const step = tracer?.step(path);
    return tracer && step && unfolded(tracer, step);
  }

  async traceAnswer(subject: Subject): Promise<Finding[]> {
    return (await this.tracerOf(subject))?.answer() ?? [];
  }

  async traceOrigin(subject: Subject, path: Path): Promise<Origin | undefined> {
    return (await this.tracerOf(subject))?.origin(path);
  }

  async traceCost(subject: Subject): Promise<Cost | undefined> {
    return (await this.tracerOf(subject))?.cost();
  }

  async fileCost(draft: Draft): Promise<Cost> {
    const { costOfFiles } = await loadTracer();
    const { program, file } = this.open(draft);
    return costOfFiles(program, [file]);
  }

  private async tracerOf(subject: Subject): Promise<Tracer | undefined> {
    const { tracerFor } = await loadTracer();
    const key = JSON.stringify(subject);
    if (this.traced?.key !== key) {
      this.traced = { key, tracer: tracerFor(this.open(subject), subject.aim) };
    }
    return this.traced.tracer;
  }

  private open({ code, exercise }: Draft): CheckedText {
    return exercise
      ? checkAnswer(this.compile, code, exercise)
      : checkText(this.compile, code);
  }
}
