import type {
  Inference,
  Misfit,
  Overload,
  Rule,
  Step,
} from "../../../tools/trace/step.js";
import { misfitText, sourceText } from "../../../tools/trace/words.js";
import { entryLine } from "./concepts.js";
import type { Style } from "./style.js";

const indented = (lines: readonly string[]): string[] =>
  lines.map((line) => `  ${line}`);

function ruleNotes({ sentence, link }: Rule, style: Style): string[] {
  return [...style.prose(sentence), entryLine(link, style)];
}

function misfitNotes(misfits: readonly Misfit[], style: Style): string[] {
  return misfits.flatMap((misfit) => [
    ...style.wrap(misfitText(misfit)),
    ...(misfit.rule ? ruleNotes(misfit.rule, style) : []),
  ]);
}

function inferenceNotes(
  { explanation, candidates }: Inference,
  style: Style,
): string[] {
  const rows = candidates.map(
    (each) =>
      `${each.outcome}: ${style.fit(each.value.text, style.width / 2)}, ${sourceText(each)}`,
  );
  // The sentence has all there is to say of a lone candidate.
  return [...style.prose(explanation), ...indented(rows[1] ? rows : [])];
}

function overloadNotes(
  { signature, outcome, reason, misfits, inferences }: Overload,
  name: string,
  style: Style,
): string[] {
  const head = `${name}, ${outcome}: `;
  return [
    head + style.fit(signature, style.width - head.length),
    ...indented([
      ...style.prose(reason ?? ""),
      ...misfitNotes(misfits, style),
      ...inferences.flatMap((each) => inferenceNotes(each, style)),
    ]),
  ];
}

/** The lines on a step's overloads, inference, misfits and rules. */
export function reasoningOf(step: Step, style: Style): string[] {
  const { overloads = [], inferences = [], misfits = [], rules = [] } = step;
  return [
    ...overloads.flatMap((each, index) =>
      each.outcome === "not tried"
        ? []
        : overloadNotes(
            each,
            overloads[1]
              ? `overload ${index + 1} of ${overloads.length}`
              : "signature",
            style,
          ),
    ),
    ...inferences.flatMap((each) => inferenceNotes(each, style)),
    ...misfitNotes(misfits, style),
    ...rules.flatMap((rule) => ruleNotes(rule, style)),
  ];
}
