/** The link of an export's page, if the name should link to one. */
export type Linker = (name: string) => string | undefined;

/** A code span, with enough backticks to hold a template literal type. */
export function code(text: string): string {
  return text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``;
}

/** Splits text into the parts that are not prose, and single risky characters. */
const token = new RegExp(
  [
    /^```[^]*?^```$/, // a fence
    /\[[^\]\n]*\]\([^)\s]*\)/, // a link
    /(?<ticks>`+)(?<span>[^`][^]*?)\k<ticks>(?!`)/,
    /\{@link\s+(?<target>[^\s|}]+)[\s|]*(?<label>[^}]*)\}/,
    /(?<risky>[<{])/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

/**
 * A doc comment's text as the Markdown of a page: TypeScript fences are
 * compiled, exports are linked, and Vue finds no tag or `{{` in the prose.
 */
export function pageMarkdown(text: string, linker: Linker): string {
  const linked = (name: string, label: string): string => {
    const link = linker(name);
    return link === undefined ? label : `[${label}](${link})`;
  };
  return text.replace(token, (whole: string, ...rest: unknown[]) => {
    const groups = rest.at(-1) as Partial<Record<string, string>>;
    const { span, target, label = "", risky } = groups;
    if (span !== undefined) return linked(span, whole);
    if (target !== undefined) return linked(target, label || code(target));
    if (risky !== undefined) return `&#${risky.charCodeAt(0)};`;
    return whole.replace(/^```(ts|typescript)$/m, "```ts twoslash");
  });
}

/** The first sentence, on one line. */
export function firstSentence(text: string): string {
  const [paragraph = ""] = text.split("\n\n");
  const line = paragraph.replaceAll("\n", " ");
  return /^(?:`[^`]*`|[^`])*?\.(?=\s|$)/.exec(line)?.[0] ?? line;
}

/** A list item, with its description after a colon if it has one. */
export function listItem(term: string, description = ""): string {
  const indented = description.replace(/\n(?=.)/g, "\n  ");
  return description === "" ? `- ${term}` : `- ${term}: ${indented}`;
}
