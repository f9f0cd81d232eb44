// The compiler's own parser takes an `@` inside a fenced example, as in
// `// @errors: 2322`, for the start of a tag. This one knows about fences.

export interface DocTag {
  /** Without the `@`. */
  readonly name: string;
  /** Markdown. */
  readonly text: string;
}

export interface DocComment {
  /** The Markdown before the first tag. */
  readonly description: string;
  readonly tags: readonly DocTag[];
}

/** The description, which has no tag, or one tag. */
interface Section {
  readonly tag?: string;
  readonly lines: string[];
}

function sectionsOf(comment: string): Section[] {
  const sections: Section[] = [{ lines: [] }];
  let fenced = false;
  for (const raw of comment.slice("/**".length, -"*/".length).split(/\r?\n/)) {
    const line = raw.replace(/^\s*(\* ?)?/, "").trimEnd();
    const tag = fenced ? undefined : /^@(\w+)(\s|$)/.exec(line)?.[1];
    if (tag !== undefined) sections.push({ tag, lines: [] });
    if (line.trimStart().startsWith("```")) fenced = !fenced;
    sections.at(-1)?.lines.push(line);
  }
  return sections;
}

export function parseDocComment(comment: string): DocComment {
  const [first, ...rest] = sectionsOf(comment);
  return {
    description: first?.lines.join("\n").trim() ?? "",
    tags: rest.map(({ tag = "", lines }) => ({
      name: tag,
      text: lines.join("\n").slice(`@${tag}`.length).trim(),
    })),
  };
}

/** The comment less its `@example` tags; empty if nothing else is in it. */
export function withoutExamples(comment: string, indent: string): string {
  const sections = sectionsOf(comment);
  const kept = sections.filter(({ tag }) => tag !== "example");
  if (kept.length === sections.length) return comment;
  const text = kept
    .flatMap(({ lines }) => lines)
    .join("\n")
    .trim();
  if (text === "") return "";
  const lines = text.split("\n").map((line) => `${indent} * ${line}`.trimEnd());
  return ["/**", ...lines, `${indent} */`].join("\n");
}

export interface Example {
  /** The tag's whole Markdown: any prose, and the fences. */
  readonly markdown: string;
  /** The code of each `ts` fence. */
  readonly blocks: readonly string[];
}

export function examplesOf({ tags }: DocComment): Example[] {
  const fence = /^```(?:ts|typescript)\b.*\n([^]*?)\n```$/gm;
  return tags
    .filter(({ name }) => name === "example")
    .map(({ text }) => ({
      markdown: text,
      blocks: Array.from(text.matchAll(fence), ([, code = ""]) => code),
    }));
}

/** The text of `@typeParam name - text`. */
export function typeParameterDescription(
  { tags }: DocComment,
  parameter: string,
): string | undefined {
  for (const { name, text } of tags) {
    const [head = "", described] = /^([\w$]+)\s*(?:-\s*)?/.exec(text) ?? [];
    if (name === "typeParam" && described === parameter) {
      return text.slice(head.length);
    }
  }
  return undefined;
}
