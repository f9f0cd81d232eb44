import type { CheckedText } from "../../../tools/compiler/check-text.js";
import { readLines, type Span } from "../../../tools/compiler/notation.js";
import type { Step, Value } from "../../../tools/trace/step.js";
import { openTrace, type Tracer } from "../../../tools/trace/tracer.js";

export { costOfFiles } from "../../../tools/trace/cost.js";

/** What to trace in the reader's own text. */
export type OwnAim =
  /** The type of a `^?`, counted from 0. */
  | { readonly result: number }
  /** The error that starts at this offset. */
  | { readonly error: number };

/** The same, or a type in another file, such as an exercise's assertions. */
export type Aim = OwnAim | (Span & { readonly file: string });

/** Starts a trace, if there is a type where it aims. */
export function tracerFor(
  { program, file }: CheckedText,
  aim: Aim,
): Tracer | undefined {
  if ("file" in aim) {
    const other = program.getSourceFile(aim.file);
    return other && openTrace(program, other, { from: aim.from, to: aim.to });
  }
  if ("error" in aim) return openTrace(program, file, aim);
  const queries = readLines(file.text).flatMap(({ query }) => query ?? []);
  const position = queries[aim.result]?.target;
  return position === undefined
    ? undefined
    : openTrace(program, file, { position });
}

/** `step`, with the whole text of each value that is folded. */
export function unfolded(tracer: Tracer, step: Step): Step {
  return JSON.parse(JSON.stringify(step), (_key, part: unknown) => {
    const { fold } = Object(part) as Partial<Value>;
    return fold === undefined ? part : { text: tracer.unfold(fold) };
  }) as Step;
}
