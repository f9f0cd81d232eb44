import { typescriptLanguage } from "@codemirror/lang-javascript";
import { highlightTree, tagHighlighter, tags } from "@lezer/highlight";
import type { Span } from "../../tools/compiler/notation.js";

/** Each class takes the colour of the site's `--code-*` variable of its name. */
export const highlighter = tagHighlighter([
  { tag: tags.comment, class: "tk-comment" },
  { tag: [tags.punctuation, tags.operator], class: "tk-punctuation" },
  { tag: tags.keyword, class: "tk-keyword" },
  { tag: [tags.typeName, tags.className], class: "tk-type" },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName)],
    class: "tk-function",
  },
  { tag: [tags.string, tags.regexp], class: "tk-string" },
  { tag: [tags.number, tags.bool, tags.null], class: "tk-constant" },
]);

/** A stretch of text in one colour. */
export interface Run {
  readonly from: number;
  readonly text: string;
  readonly className: string;
}

/** Past this length, colour costs more elements than it is worth. */
const longest = 20_000;

/** Colours `code`, read as if `before` stood before it. */
export function runsOf(code: string, before = ""): Run[] {
  const runs: Run[] = [];
  let done = 0;
  const add = (to: number, className: string): void => {
    if (to <= done) return;
    runs.push({ from: done, text: code.slice(done, to), className });
    done = to;
  };
  if (code.length <= longest) {
    const tree = typescriptLanguage.parser.parse(before + code);
    highlightTree(tree, highlighter, (from, to, className) => {
      add(from - before.length, "");
      add(to - before.length, className);
    });
  }
  add(code.length, "");
  return runs;
}

/** What makes the parser read the text after it as a type. */
export const asType = "type T = ";

/** Colours `code`, and gives each line its own runs. */
export function linesOf(code: string, before = ""): Run[][] {
  const lines: Run[][] = [[]];
  for (const run of runsOf(code, before)) {
    let { from } = run;
    run.text.split("\n").forEach((text, index) => {
      if (index > 0) lines.push([]);
      if (text) lines.at(-1)?.push({ ...run, from, text });
      from += text.length + 1;
    });
  }
  return lines;
}

/** The width of a line's leading white space, which its wrapped rest keeps. */
export function indentOf(line: readonly Run[]): number {
  return Math.max(
    line
      .map(({ text }) => text)
      .join("")
      .search(/\S/),
    0,
  );
}

/** The part of `runs` that lies between two offsets. */
function between(runs: readonly Run[], from: number, to: number): Run[] {
  return runs
    .map((run) => ({
      ...run,
      text: run.text.slice(
        Math.max(from - run.from, 0),
        Math.max(to - run.from, 0),
      ),
    }))
    .filter(({ text }) => text !== "");
}

/** A line's runs before, within and after `active`. Its indent is never within. */
export function splitAt(
  line: readonly Run[],
  active: Span,
): [before: Run[], within: Run[], after: Run[]] {
  const from = Math.max(active.from, (line[0]?.from ?? 0) + indentOf(line));
  const to = Math.max(active.to, from);
  return [
    between(line, 0, from),
    between(line, from, to),
    between(line, to, Infinity),
  ];
}
