/** A run of code, and the name of its colour unless that is the plain one. */
export type Run = readonly [text: string, kind?: string];

/** What a hover shows. A block carries its cards, packed, in `data-cards`. */
export interface Card {
  readonly code: readonly Run[];
  /** The doc comment's first paragraph. Backticks mark code. */
  readonly docs?: string;
}

// Packed, each run starts with a tilde and the index of its kind, and `end`
// closes a card. As JSON, the cards would be a third of an article's weight.
const kinds = [
  undefined,
  "comment",
  "punctuation",
  "keyword",
  "type",
  "function",
  "string",
  "constant",
  "docs",
];
const end = "~9";

function packRun([text, kind]: Run): string {
  if (!kinds.includes(kind)) throw new Error(`No colour is named ${kind}.`);
  const start = `~${kinds.indexOf(kind)}`;
  // Text that looks like a start is cut in two by a real one.
  return start + text.replace(/~(?=\d)/g, `~${start}`);
}

export function pack({ code, docs = "" }: Card): string {
  return code.map(packRun).join("") + (docs && packRun([docs, "docs"])) + end;
}

/** The card at `index` of several that were packed and joined. */
export function unpack(cards: string, index: number): Card | undefined {
  const packed = cards.split(end)[index];
  if (!packed) return undefined;
  const runs = packed
    .split(/~(?=\d)/)
    .slice(1)
    .map((run): Run => [run.slice(1), kinds[Number(run[0])]]);
  const docs = runs.filter(([, kind]) => kind === "docs");
  return {
    code: runs.filter((run) => !docs.includes(run)),
    docs: docs.map(([text]) => text).join(""),
  };
}
