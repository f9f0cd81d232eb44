import ts from "typescript";
import { applyEdits, type Edit } from "../../../tools/extract/edits.js";
import {
  nodesOf,
  parse,
  topLevelNames,
} from "../../../tools/compiler/syntax.js";
import { packageUsesOf, type Use } from "./package-uses.js";

export const kitFile = "/copy-kit.json";

/** Stands on both sides of each top-level name in a piece. */
export const nameMark = "\u0001";

/** One statement of the extractor's output. */
export interface Piece {
  readonly text: string;
  /** The global names that it uses, such as `Omit`. */
  readonly globals: readonly string[];
}

/** The extractor's copy of the whole package, in pieces. */
export interface CopyKit {
  readonly header: string;
  readonly pieces: readonly Piece[];
  readonly exports: readonly {
    readonly name: string;
    readonly entry: string;
    /** Its name in the pieces. */
    readonly local: string;
    /** The indexes of the pieces that it needs. */
    readonly needs: readonly number[];
  }[];
}

const wordsOf = (text: string): string[] => text.match(/[\w$]+/g) ?? [];

/** Gives the copy's names, so that none takes a name from the reader's code. */
function namer(
  pieces: readonly Piece[],
  inUse: ReadonlySet<string>,
  wishes: readonly (readonly [own: string, wish: string])[],
): (own: string) => string {
  const copyWords = new Set(pieces.flatMap(({ text }) => wordsOf(text)));
  const names = new Map<string, string>();
  for (const [own, wish] of wishes) {
    const isFree = wish === own || !copyWords.has(wish);
    if (isFree && !names.has(own)) names.set(own, wish);
  }
  return (own) => {
    let name = names.get(own);
    for (let suffix = 1; name === undefined; suffix++) {
      const candidate = suffix === 1 ? own : `${own}_${suffix}`;
      if (!inUse.has(candidate)) name = candidate;
    }
    return name;
  };
}

/** Keeps a piece on the real `Omit`, say, where the reader has declared another. */
function withGlobals(text: string, shadowed: readonly string[]): string {
  if (shadowed.length === 0) return text;
  const edits = nodesOf(parse(text)).flatMap((node): Edit[] => {
    const isReference =
      ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node);
    const name = isReference && node.getFirstToken()?.getText();
    const pos = node.getStart();
    return name && shadowed.includes(name)
      ? [{ pos, end: pos, text: "globalThis." }]
      : [];
  });
  return applyEdits(text, { pos: 0, end: text.length }, edits);
}

/**
 * The reader's code with the standalone copy of what it imports from the
 * package below it, in the place of those imports.
 */
export function standaloneOf(
  kit: CopyKit,
  checker: ts.TypeChecker,
  file: ts.SourceFile,
): string {
  const { uses: all, imports } = packageUsesOf(checker, file);
  const uses = all.flatMap(
    (use): (Use & { own: string; needs: readonly number[] })[] => {
      const found = kit.exports.find(
        ({ name, entry }) => name === use.name && entry === use.entry,
      );
      return found ? [{ ...use, own: found.local, needs: found.needs }] : [];
    },
  );
  const needed = new Set(uses.flatMap(({ needs }) => needs));
  const pieces = kit.pieces.filter((_, index) => needed.has(index));

  const isWithin = (
    { end }: ts.TextRange,
    ranges: readonly ts.TextRange[],
  ): boolean => ranges.some((range) => range.pos < end && end <= range.end);
  const inUse = nodesOf(file)
    .filter(ts.isIdentifier)
    .filter((node) => !isWithin(node, imports) && !isWithin(node, uses))
    .map(({ text }) => text);
  const wishes = uses.flatMap(({ own, local }) =>
    local === undefined ? [] : [[own, local] as const],
  );
  const nameOf = namer(pieces, new Set(inUse), wishes);

  const declared = topLevelNames(file);
  const copy = pieces.map(({ text, globals }) =>
    withGlobals(
      text
        .split(nameMark)
        .map((part, index) => (index % 2 === 1 ? nameOf(part) : part))
        .join("")
        .replace(/^(import .*\{ )([\w$]+) as \2 /, "$1$2 "),
      globals.filter((name) => declared.includes(name)),
    ),
  );
  const code = applyEdits(file.text, { pos: 0, end: file.text.length }, [
    ...imports.map((node) => ({
      pos: node.getStart(),
      end: node.end + (file.text[node.end] === "\n" ? 1 : 0),
      text: "",
    })),
    ...uses
      .filter((use) => !isWithin(use, imports))
      .map((use) => ({ ...use, text: use.spell(nameOf(use.own)) })),
  ]);
  const blocks = copy.length > 0 ? [kit.header, ...copy] : [];
  return `${[code.trim(), ...blocks, "export {};"].join("\n\n")}\n`;
}
