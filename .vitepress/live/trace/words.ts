import type { Line, Step } from "../../../tools/trace/step.js";

/** A word or two on a row, for what its code and value do not show. */
export interface Tag {
  readonly text: string;
  readonly tone: "good" | "bad" | "plain";
}

export const figure = (count: number): string => count.toLocaleString("en");

const branchTags = {
  true: { text: "yes", tone: "good" },
  false: { text: "no", tone: "bad" },
  both: { text: "both branches", tone: "plain" },
  neither: undefined,
} as const;

export function tagsOf(step: Step): Tag[] {
  const { kind, role, test, key, vanished, deferredOn, limit, childCount } =
    step;
  const plain = (text: string): Tag => ({ text, tone: "plain" });
  const count = (noun: string): Tag =>
    plain(`${figure(childCount)} ${noun}${childCount === 1 ? "" : "s"}`);
  return [
    test && branchTags[test.branch],
    kind === "distribution" && count("member"),
    // Of a loop that ran away, only the first rounds are there to count.
    kind === "loop" && step.value.is !== "any" && count("round"),
    kind === "next" && plain("next round"),
    kind === "repeat" && plain("repeats"),
    vanished && plain("vanishes"),
    key && !key.to && plain("dropped"),
    ...(key?.to ? key.modifiers.map(plain) : []),
    role === "error" && ({ text: "error", tone: "bad" } as const),
    step.library !== undefined && plain(`in ${step.library}`),
    deferredOn && plain("deferred"),
    limit && ({ text: "TS2589", tone: "bad" } as const),
  ].filter((tag) => typeof tag === "object");
}

/** A step's code. That of a key which is renamed has the new name too. */
export function codeOf({ label, key }: Step): string {
  const name = key?.to?.text;
  return name && name !== key.from.text ? `${label} as ${name}` : label;
}

/** Where a definition stands, as its reader knows the file. */
export function whereIs({ file, line }: Line): string {
  // The libraries are served without their comments, so their lines differ.
  if (file.startsWith("/lib.")) return file.slice(1);
  const name = /^\/(?:index|exercise\/starter)\.ts$/.test(file)
    ? "Your code"
    : file.replace(/^.*\/node_modules\/|^\/(?:exercise\/)?/, "");
  return `${name}, line ${line}`;
}

/** A row, as a screen reader should say it. */
export function spoken(step: Step): string {
  const cells = step.kind === "round" ? (step.arguments ?? []) : [];
  return [
    step.caption,
    codeOf(step),
    ...cells.map(({ name, value }) => `${name} is ${value.text}`),
    ...tagsOf(step).map(({ text }) => text),
    `gives ${step.value.text}`,
  ]
    .filter(Boolean)
    .join(", ");
}
