import { marked } from "../marked-text.js";
import type { Candidate, Misfit } from "./step.js";

/** A number with its noun, such as "1 key" or "5,000 keys". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en-GB")} ${noun}${count === 1 ? "" : "s"}`;
}

export function joined(phrases: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(phrases);
}

/** Names as code in a sentence, such as "`A`, `B` and `C`". */
export function listed(names: readonly string[]): string {
  return joined(names.map(marked));
}

/** Such as "db.port: expected number, got string". */
export function misfitText({ path, problem }: Misfit): string {
  return path ? `${path}: ${problem}` : problem;
}

/** Such as "from argument 2". */
export function sourceText({ from, inParameter }: Candidate): string {
  return `from ${inParameter ? "a parameter in " : ""}${from}`;
}

export function shortened(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).trimEnd()} …` : text;
}
