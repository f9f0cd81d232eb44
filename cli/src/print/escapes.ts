import { randomUUID } from "node:crypto";

/** Stands for the escape character of our own colours. No file can know it. */
export const ownEscape: string = randomUUID();

/** All but tabs and line ends, and the marks that reorder text. */
const controls = /(?![\t\n]|\r\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Writes each control character as TypeScript and JSON would, so that text stays text. */
export function printable(text: string): string {
  return text
    .replace(
      controls,
      (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
    )
    .replaceAll(ownEscape, "\x1b");
}
