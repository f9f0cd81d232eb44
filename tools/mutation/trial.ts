import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import ts from "typescript";
import { NoAnswer } from "../compiler/no-answer.js";
import type { Mutant } from "./mutants.js";
import { WarmCompiler, type Answer } from "./warm/compiler.js";
import type { CompileError, Question, Setup } from "./warm/protocol.js";

export const fates = [
  "caught",
  "never ended",
  "survived",
  "does not compile",
] as const;

export type Fate = (typeof fates)[number];

/** Some tests on one compiler. A survivor has passed every round. */
export interface Round {
  readonly setup: Setup;
  readonly tests: readonly string[];
}

/** One file to mutate. All paths are absolute. */
export interface Subject {
  readonly file: string;
  readonly source: string;
  readonly mutants: readonly Mutant[];
  /** The files between it and the tests. A mutant that breaks one does not compile. */
  readonly users: readonly string[];
  readonly rounds: readonly Round[];
}

/** The tests cannot judge a mutant, because they fail without one. */
export class FailsUnchanged extends Error {
  constructor(
    readonly file: string,
    readonly errors: readonly CompileError[],
  ) {
    super(`The tests of ${file} fail unchanged.`);
  }
}

/** One core's compilers, each started when it is first asked. */
class Lane {
  private readonly compilers = new Map<Setup, WarmCompiler>();
  private isClosed = false;

  async ask(
    setup: Setup,
    question: Question,
    limitSeconds: number,
  ): Promise<Answer> {
    if (this.isClosed) throw new Error("The check has stopped.");
    const compiler = this.compilers.get(setup) ?? new WarmCompiler(setup);
    this.compilers.set(setup, compiler);
    try {
      return await compiler.ask(question, limitSeconds);
    } catch (error) {
      this.compilers.delete(setup);
      throw error;
    }
  }

  close(): void {
    this.isClosed = true;
    for (const compiler of this.compilers.values()) compiler.stop();
  }
}

/** The processor time of a fixed piece of work: parsing the DOM's declarations. */
function yardstickSeconds(): number {
  const file = path.join(
    path.dirname(ts.getDefaultLibFilePath({})),
    "lib.dom.d.ts",
  );
  const text = fs.readFileSync(file, "utf8");
  const start = process.cpuUsage();
  ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  return process.cpuUsage(start).user / 1e6;
}

function questionOn(
  { file, users }: Subject,
  text: string,
  tests: readonly string[],
  wantsAll = false,
): Question {
  const lenient = [file, ...users];
  return {
    overlay: { file, text },
    files: [...new Set([...lenient, ...tests])],
    lenient,
    wantsAll,
  };
}

/** A file may hold its own tests. An error in the changed declaration is none of theirs. */
function isFromTest(
  { file, offset }: CompileError,
  { span }: Mutant,
  subject: Subject,
  { tests }: Round,
): boolean {
  return (
    tests.includes(file) &&
    (file !== subject.file || offset < span.pos || offset >= span.end)
  );
}

/**
 * Runs the tests on each mutant, on every core, and writes no file. It rejects
 * if a compiler dies, since that says nothing of the mutant.
 */
export async function judge(
  subjects: readonly Subject[],
  onVerdict: (count: number) => void = () => undefined,
  cores: number = os.availableParallelism(),
): Promise<Map<Mutant, Fate>> {
  const allowance = 50 * yardstickSeconds();
  const limits = new Map<Round, Promise<number>>();
  const verdicts = new Map<Mutant, Fate>();

  /**
   * The processor time after which a mutant counts as never ending. Both terms
   * are measured, so it stretches with a slow machine. It is no higher because
   * a runaway mutant fills gigabytes of memory as it goes.
   */
  function limitOf(
    lane: Lane,
    subject: Subject,
    round: Round,
  ): Promise<number> {
    async function prove(): Promise<number> {
      const question = questionOn(subject, subject.source, round.tests, true);
      const { errors, seconds } = await lane.ask(
        round.setup,
        question,
        Infinity,
      );
      if (errors.length > 0) throw new FailsUnchanged(subject.file, errors);
      return allowance + 5 * seconds;
    }
    const limit = limits.get(round) ?? prove();
    limits.set(round, limit);
    return limit;
  }

  /** `suspects` have caught a mutant of this declaration, and so go first. */
  async function fateOf(
    lane: Lane,
    subject: Subject,
    mutant: Mutant,
    suspects: Set<string>,
  ): Promise<Fate> {
    for (const round of subject.rounds) {
      const limit = await limitOf(lane, subject, round);
      const tests = [
        ...round.tests.filter((test) => suspects.has(test)),
        ...round.tests,
      ];
      try {
        const { errors } = await lane.ask(
          round.setup,
          questionOn(subject, mutant.source, tests),
          limit,
        );
        if (errors.length === 0) continue;
        for (const { file } of errors) suspects.add(file);
        return errors.every((error) =>
          isFromTest(error, mutant, subject, round),
        )
          ? "caught"
          : "does not compile";
      } catch (error) {
        if (!(error instanceof NoAnswer)) throw error;
        // Which of time, stack and memory runs out first is up to the machine.
        if (error.ending !== "died") return "never ended";
        throw new Error(
          `No verdict on "${mutant.name}" in ${subject.file}. ${error.message}`,
          { cause: error },
        );
      }
    }
    return "survived";
  }

  const lanes = Array.from({ length: cores }, () => new Lane());
  async function share<Job>(
    jobs: readonly Job[],
    run: (lane: Lane, job: Job) => Promise<unknown>,
  ): Promise<void> {
    const waiting = jobs.values();
    await Promise.all(
      lanes.map(async (lane) => {
        for (const job of waiting) await run(lane, job);
      }),
    );
  }

  // A declaration's mutants stay on one lane, so no verdict depends on a race.
  const declarations = subjects.flatMap((subject) =>
    [...new Set(subject.mutants.map(({ span }) => span.pos))].map((pos) => ({
      subject,
      mutants: subject.mutants.filter(({ span }) => span.pos === pos),
    })),
  );
  try {
    await share(
      subjects.filter(({ mutants }) => mutants.length > 0),
      async (lane, subject) => {
        const [first] = subject.rounds;
        if (!first) throw new Error(`No test reaches ${subject.file}.`);
        const limit = await limitOf(lane, subject, first);
        if (first.tests.includes(subject.file)) return;
        // Tests that are not checked, or that read a built copy, would pass every mutant.
        const { errors } = await lane.ask(
          first.setup,
          questionOn(subject, "export {};", first.tests),
          limit,
        );
        if (errors.length === 0)
          throw new Error(
            `The tests pass even if ${subject.file} is empty, so they do not check it.`,
          );
      },
    );
    await share(declarations, async (lane, { subject, mutants }) => {
      const suspects = new Set<string>();
      for (const mutant of mutants)
        onVerdict(
          verdicts.set(mutant, await fateOf(lane, subject, mutant, suspects))
            .size,
        );
    });
  } finally {
    for (const lane of lanes) lane.close();
  }
  return verdicts;
}
