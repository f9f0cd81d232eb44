import type ts from "typescript";
import { diskHost } from "../../tools/compiler/disk.js";
import { defaultOptions } from "../../tools/compiler/options.js";
import { createWorkspace } from "../../tools/compiler/workspace.js";
import { tracingCompiler } from "../../cli/src/compiler.js";
import type { Step, Target } from "../../tools/trace/step.js";
import { openTrace, type Tracer } from "../../tools/trace/tracer.js";

export const compileForTracing = createWorkspace(diskHost, tracingCompiler);

/** The smallest library, since each trace starts a checker over it. */
export const smallOptions: ts.CompilerOptions = {
  ...defaultOptions,
  lib: ["lib.es5.d.ts"],
};

export function traceOf(
  code: string,
  target: Target = { name: "Result" },
): Tracer {
  const { program, fileOf } = compileForTracing(
    { "traced.ts": code },
    smallOptions,
  );
  const tracer = openTrace(program, fileOf("traced.ts"), target);
  if (!tracer) throw new Error("There is nothing to trace.");
  return tracer;
}

/** The steps of a trace, level by level, up to `most`. */
export function stepsOf(tracer: Tracer, most = 300): Step[] {
  const steps = [tracer.step([]) ?? []].flat();
  for (const { path } of steps) {
    steps.push(...tracer.children(path, 0, most - steps.length));
  }
  return steps;
}

/** The answer that a trace opens with: each sentence, and under it its details. */
export function answerOf(code: string, target?: Target): string[] {
  return traceOf(code, target)
    .answer()
    .flatMap(({ text, details = [] }) => [text, ...details]);
}
