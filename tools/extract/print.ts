import ts from "typescript";
import {
  docCommentRange,
  rangeWithComments,
} from "../declarations/comments.js";
import { withoutExamples } from "../declarations/doc-comment.js";
import type { BoundFiles } from "../declarations/origin.js";
import type { Manifest } from "../declarations/project.js";
import { hasModifier } from "../compiler/top-level.js";
import { applyEdits, type Edit } from "./edits.js";
import { copyExceptions, lintComments, withoutDirectives } from "./lint.js";
import type { Naming } from "./naming.js";
import { referencesOf, type Reference } from "./references.js";

const { DeclareKeyword, DefaultKeyword, ExportKeyword } = ts.SyntaxKind;

export interface PrintOptions {
  readonly exported: boolean;
  /** Whether doc comments keep their `@example` tags. */
  readonly examples: boolean;
  /** A copy keeps the reason for each `any`, which the usual lint asks for. */
  readonly isCopy?: boolean;
}

function renaming({ node, origin, pos, end }: Reference, nameOf: Naming): Edit {
  const { parent } = node;
  const name = nameOf(origin);
  const isAlsoKey =
    (ts.isShorthandPropertyAssignment(parent) && parent.name === node) ||
    (ts.isBindingElement(parent) &&
      ts.isObjectBindingPattern(parent.parent) &&
      parent.name === node &&
      !parent.propertyName &&
      !parent.dotDotDotToken);
  const keepsKey = isAlsoKey && name !== node.text;
  return { pos, end, text: keepsKey ? `${node.text}: ${name}` : name };
}

/** Sets `export`, and writes out the `declare` that a `.d.ts` file implies. */
function modifiers(statement: ts.Statement, exported: boolean): Edit {
  const { text, isDeclarationFile } = statement.getSourceFile();
  const pos = statement.getStart();
  const isExported = hasModifier(statement, ExportKeyword);
  const keywords = hasModifier(statement, DefaultKeyword)
    ? /^export\s+default\s+/
    : /^export\s+/;
  const old = isExported ? keywords.exec(text.slice(pos))?.[0] : undefined;
  const needsDeclare =
    isDeclarationFile &&
    !hasModifier(statement, DeclareKeyword) &&
    !ts.isTypeAliasDeclaration(statement) &&
    !ts.isInterfaceDeclaration(statement) &&
    !ts.isExportDeclaration(statement);
  return {
    pos,
    end: pos + (old?.length ?? 0),
    text: (exported ? "export " : "") + (needsDeclare ? "declare " : ""),
  };
}

function exampleRemovals(statement: ts.Statement): Edit[] {
  const { text } = statement.getSourceFile();
  const edits = new Map<number, Edit>();
  function visit(node: ts.Node): void {
    const range = docCommentRange(node);
    if (range) {
      const { pos, end } = range;
      const before = text.slice(text.lastIndexOf("\n", pos) + 1, pos);
      const indent = /^\s*/.exec(before)?.[0] ?? "";
      const rest = withoutExamples(text.slice(pos, end), indent);
      const gap = rest === "" ? text.slice(end).search(/\S/) : 0;
      edits.set(pos, { pos, end: end + gap, text: rest });
    }
    ts.forEachChild(node, visit);
  }
  visit(statement);
  return [...edits.values()];
}

/** The first lines of a copy: where it is from, and the lint exceptions of its `body`. */
export function printHeader(
  { name, version, license }: Manifest,
  body: string,
): string {
  const origin = `// Copied from ${name} ${version}. Licence: ${license}.`;
  return [origin, ...lintComments(body, copyExceptions)].join("\n");
}

/** A statement's own text and comments, as part of one `.ts` module. */
export function printStatement(
  project: BoundFiles,
  statement: ts.Statement,
  nameOf: Naming,
  { exported, examples, isCopy = false }: PrintOptions,
): string {
  const { references } = referencesOf(project, statement);
  const { text } = statement.getSourceFile();
  const printed = applyEdits(text, rangeWithComments(statement), [
    modifiers(statement, exported),
    ...references.map((reference) => renaming(reference, nameOf)),
    ...(examples ? [] : exampleRemovals(statement)),
  ]);
  return withoutDirectives(
    printed.replaceAll("\r\n", "\n"),
    isCopy ? "@typescript-eslint/no-explicit-any" : undefined,
  );
}
