import ts from "typescript";
import {
  follow,
  keyOf,
  type BoundFiles,
  type Origin,
} from "../declarations/origin.js";
import { referencesOf, type Reference } from "./references.js";

/** A name that something should get, if it can, before the rest get theirs. */
export interface Claim {
  readonly origin: Origin;
  readonly name: string;
}

export type Naming = (origin: Origin) => string;

/** Whether `name`, written at `reference`, would mean a type parameter or the like. */
function isCaptured(
  project: BoundFiles,
  { node, pos }: Reference,
  name: string,
): boolean {
  const isAsWritten = node.text === name && node.getStart() === pos;
  if (isAsWritten) return false;
  const { Type, Value, Namespace } = ts.SymbolFlags;
  const meaning: ts.SymbolFlags = Type | Value | Namespace;
  const symbol = project.checker.resolveName(name, node, meaning, true);
  if (!symbol) return false;
  const { origin, aliases } = follow(project, symbol);
  return !origin && aliases.length === 0;
}

/** `Step` of `sort-keys.d.ts` gives `SortKeysStep`. */
function qualified(origin: Origin, name: string): string {
  const place = origin.kind === "declared" ? origin.file.fileName : origin.from;
  const stem = place.replace(/^.*\/|(\.d)?\.ts$/g, "");
  const pascal = `${stem}-${name}`
    .replace(/^[^a-z]+/i, "")
    .replace(/(?:^|[^\w$]+)(.)/g, (_, first: string) => first.toUpperCase());
  const isLowerCase = /^[a-z]/.test(name);
  return isLowerCase ? pascal.replace(/^./, (c) => c.toLowerCase()) : pascal;
}

function* candidates(
  origin: Origin,
  uses: readonly Reference[],
): Generator<string, never> {
  const spellings = uses.map(({ node }) => node.text);
  const [own = origin.name] =
    origin.kind === "declared" ? [origin.name] : spellings;
  yield own;
  yield* spellings.filter((spelling) => spelling !== "default");
  const longer = qualified(origin, own);
  // A file that is named after its type has nothing to add to the name.
  if (longer !== own + own) yield longer;
  for (let suffix = 2; ; suffix++) yield `${own}${suffix}`;
}

/**
 * Names everything that `statements` declare or import, for their life in one
 * file. No name is used twice, hides a global that any of them uses, or is
 * hidden by a type parameter where it is needed. Only a claim gets one of the
 * `reserved` names.
 */
export function chooseNames(
  project: BoundFiles,
  statements: readonly ts.Statement[],
  claims: readonly Claim[],
  reserved: readonly string[] = [],
): Naming {
  const scans = statements.map((statement) => referencesOf(project, statement));
  const references = scans.flatMap((scan) => scan.references);
  const uses = new Map<string, Reference[]>();
  for (const reference of references) {
    const key = keyOf(reference.origin);
    uses.set(key, [...(uses.get(key) ?? []), reference]);
  }
  const usesOf = (origin: Origin): Reference[] => uses.get(keyOf(origin)) ?? [];

  const taken = new Set(scans.flatMap((scan) => scan.globals));
  const names = new Map<string, string>();
  function offer(origin: Origin, name: string): void {
    if (names.has(keyOf(origin)) || taken.has(name)) return;
    if (usesOf(origin).some((use) => isCaptured(project, use, name))) return;
    names.set(keyOf(origin), name);
    taken.add(name);
  }
  function nameOf(origin: Origin): string {
    const options = candidates(origin, usesOf(origin));
    for (;;) {
      const name = names.get(keyOf(origin));
      if (name !== undefined) return name;
      offer(origin, options.next().value);
    }
  }

  for (const { origin, name } of claims) offer(origin, name);
  for (const name of reserved) taken.add(name);
  // Whatever can keep its own name does so before any new name is made up.
  for (const { origin } of references) {
    offer(origin, candidates(origin, usesOf(origin)).next().value);
  }
  for (const { origin } of references) nameOf(origin);
  return nameOf;
}
