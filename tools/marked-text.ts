// Messages and explanations mark code with backticks, as Markdown does.

/** Marks `code`, which may be a template literal type. */
export function marked(code: string): string {
  return code.includes("`") ? `\`\` ${code} \`\`` : `\`${code}\``;
}

/** Plain text and code in turn: each part at an odd index is code. */
export function partsOf(text: string): string[] {
  return text
    .split(/(`` [^]+? ``|`[^`]+`)/)
    .map((part, index) =>
      index % 2 === 1 ? part.replace(/^`` | ``$|^`|`$/g, "") : part,
    );
}
