import ts from "typescript";
import { defaultOptions } from "../compiler/options.js";
import { nodesOf, parse, topLevelNames } from "../compiler/syntax.js";
import type { Compile } from "../compiler/workspace.js";
import {
  follow,
  type BoundFiles,
  type Origin,
} from "../declarations/origin.js";
import type { Manifest } from "../declarations/project.js";
import { closureOf, declarationsOf } from "./closure.js";
import { applyEdits, type Edit } from "./edits.js";
import { importsOf, printImports } from "./imports.js";
import { chooseNames } from "./naming.js";
import { printHeader, printStatement } from "./print.js";
import { referencesOf } from "./references.js";
import { packageUsesOf, type Use } from "./package-uses.js";

// To the extractor, a name that resolves to nothing is a global.
const options: ts.CompilerOptions = {
  ...defaultOptions,
  lib: undefined,
  noLib: true,
};

/** Absent if the entry has no such export. */
function originOf(
  project: BoundFiles,
  { entry, name }: Use,
): Origin | undefined {
  const { checker } = project;
  const module = checker.getSymbolAtLocation(entry);
  const symbol = module && checker.tryGetMemberInModuleExports(name, module);
  return symbol && follow(project, symbol).origin;
}

function isWithin(
  { end }: ts.TextRange,
  ranges: readonly ts.TextRange[],
): boolean {
  return ranges.some((range) => range.pos < end && end <= range.end);
}

/** Keeps a statement on the real `Omit`, say, where the reader has declared another. */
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
 * The reader's code, and below it the extractor's copy of what it imports from
 * the package, in the place of those imports. No type is checked on the way.
 */
export function standaloneOf(
  compile: Compile,
  packageFolder: string,
  manifest: Manifest,
  code: string,
): string {
  const { program, fileOf } = compile({ "standalone.ts": code }, options);
  const file = fileOf("standalone.ts");
  const project = { root: packageFolder, checker: program.getTypeChecker() };
  const { uses: all, imports } = packageUsesOf(project.checker, file);
  const uses = all.flatMap((use) => {
    const origin = originOf(project, use);
    return origin ? { ...use, origin } : [];
  });
  const origins = uses.map(({ origin }) => origin);
  const statements = closureOf(project, origins.flatMap(declarationsOf));

  // An import keeps the reader's name for it, and nothing else takes such a name.
  const claims = uses.flatMap(({ origin, local }) =>
    local === undefined ? [] : { origin, name: local },
  );
  const reserved = nodesOf(file)
    .filter(ts.isIdentifier)
    .filter((node) => !isWithin(node, imports) && !isWithin(node, uses))
    .map(({ text }) => text);
  const nameOf = chooseNames(project, statements, claims, reserved);

  const declared = topLevelNames(file);
  const copy = [
    ...printImports(
      [
        ...origins.filter((origin) => origin.kind === "imported"),
        ...importsOf(project, statements),
      ],
      nameOf,
    ),
    ...statements.map((statement) =>
      withGlobals(
        printStatement(project, statement, nameOf, {
          exported: false,
          examples: false,
          isCopy: true,
        }),
        referencesOf(project, statement).globals.filter((name) =>
          declared.includes(name),
        ),
      ),
    ),
  ];
  const edited = applyEdits(code, { pos: 0, end: code.length }, [
    ...imports.map((node) => ({
      pos: node.getStart(),
      end: node.end + (code[node.end] === "\n" ? 1 : 0),
      text: "",
    })),
    ...uses
      .filter((use) => !isWithin(use, imports))
      .map((use) => ({ ...use, text: use.spell(nameOf(use.origin)) })),
  ]);
  const blocks =
    copy.length > 0 ? [printHeader(manifest, copy.join("\n")), ...copy] : [];
  return `${[edited.trim(), ...blocks, "export {};"].join("\n\n")}\n`;
}
