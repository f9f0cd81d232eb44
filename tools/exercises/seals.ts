import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { readText } from "../compiler/disk.js";
import { parse } from "../compiler/syntax.js";
import { exerciseNames, readExercise } from "./catalogue.js";
import type { Checks } from "./judge.js";

/**
 * A digest of each exercise's assertions, by name. On disk the reader can edit
 * them, and this tells that they did, with or without version control.
 */
export type Seals = Readonly<Record<string, string>>;

const layout = new Set([
  ts.SyntaxKind.SemicolonToken,
  ts.SyntaxKind.CommaToken,
]);

/** What matters in a text: its tokens, and the comments that the compiler obeys. */
function tokensOf(node: ts.Node): string[] {
  if (ts.isJSDoc(node) || layout.has(node.kind)) return [];
  if (!ts.isToken(node)) return node.getChildren().flatMap(tokensOf);
  const comments = node.getFullText().slice(0, node.getLeadingTriviaWidth());
  return [
    ...(comments.match(/@ts-[a-z-]+/gi) ?? []),
    ts.isStringLiteral(node) ? JSON.stringify(node.text) : node.getText(),
  ];
}

/** Layout, quotes and plain comments leave a seal as it is. */
export function sealOf({ checks, cases, assert }: Checks): string {
  const tokens = [checks, cases, assert].map((text) => tokensOf(parse(text)));
  return createHash("sha256")
    .update(JSON.stringify(tokens))
    .digest("hex")
    .slice(0, 16);
}

export function currentSeals(folder: string): Seals {
  return Object.fromEntries(
    exerciseNames(folder).map((name) => [
      name,
      sealOf(readExercise(name, folder)),
    ]),
  );
}

const sealsFile = (folder: string): string => path.join(folder, "seals.json");

export function readSeals(folder: string): Seals {
  const file = sealsFile(folder);
  return fs.existsSync(file) ? (JSON.parse(readText(file)) as Seals) : {};
}

export function writeSeals(folder: string): void {
  const text = JSON.stringify(currentSeals(folder), null, 2);
  fs.writeFileSync(sealsFile(folder), `${text}\n`);
}
