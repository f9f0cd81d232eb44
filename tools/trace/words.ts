/** A number with its noun, such as "1 key" or "5,000 keys". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-GB")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Names as code in a sentence, such as "`A`, `B` and `C`". */
export function listed(names: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(
    names.map((name) => `\`${name}\``),
  );
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).trimEnd()} …` : text;
}
