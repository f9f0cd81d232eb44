import { readLines } from "../../tools/compiler/notation.js";

/** The packages that the reader's code may import, beside type-anatomy. */
export const libraries = ["zod", "valibot", "arktype", "expect-type"] as const;

/** A set of declaration files that is downloaded in one piece. */
export type PackName = "core" | "libs" | (typeof libraries)[number];

/** Texts by their absolute path in the worker. */
export type Pack = Readonly<Record<string, string>>;

/** The packs that compiling `code` takes. */
export function packsFor(code: string): PackName[] {
  const imported = libraries.filter((name) =>
    new RegExp(`\\b(?:from|import)[\\s(]*["']${name}["'/]`).test(code),
  );
  const asksForLib =
    code.includes("<reference lib=") ||
    readLines(code).some(({ flag }) => flag?.name.toLowerCase() === "lib");
  return ["core", ...(asksForLib ? ["libs" as const] : []), ...imported];
}

/** Where the core pack has this package. */
export const packageFolder = "/node_modules/type-anatomy";
