import ts from "typescript";
import { topLevelIdentifiers } from "../compiler/syntax.js";
import { declaredBy } from "../compiler/top-level.js";
import { symbolAt } from "./steps/references.js";

type Name = ts.Identifier | ts.StringLiteralLike;

function namesOf(symbols: readonly ts.Symbol[]): Name[] {
  return symbols
    .flatMap(({ declarations = [] }) => declarations)
    .flatMap((declaration) => ts.getNameOfDeclaration(declaration) ?? [])
    .filter((name) => ts.isIdentifier(name) || ts.isStringLiteralLike(name));
}

/** The names that a file declares, imports or passes on, each where it is declared. */
function namesIn(checker: ts.TypeChecker, file: ts.SourceFile): Name[] {
  const module = checker.getSymbolAtLocation(file);
  const exported = module ? checker.getExportsOfModule(module) : [];
  // A `@typedef` is in no statement.
  const typedefs = checker
    .getSymbolsInScope(file, ts.SymbolFlags.TypeAlias)
    .filter(({ declarations }) => declarations?.[0]?.getSourceFile() === file);
  return [...topLevelIdentifiers(file), ...namesOf([...exported, ...typedefs])];
}

/** What a namespace declares, and the members of a class, an interface or any other object. */
function membersOf(checker: ts.TypeChecker, name: Name): Name[] {
  const symbol = symbolAt(checker, name);
  if (!symbol) return [];
  const inner = (symbol.declarations ?? []).flatMap((declaration) => {
    const { body } = declaration as Partial<ts.ModuleDeclaration>;
    return body && ts.isModuleBlock(body)
      ? body.statements.flatMap(declaredBy)
      : [];
  });
  const isModule = symbol.flags & ts.SymbolFlags.Module;
  return [
    ...inner,
    ...namesOf([
      ...(isModule ? checker.getExportsOfModule(symbol) : []),
      ...checker.getDeclaredTypeOfSymbol(symbol).getProperties(),
      ...checker.getTypeOfSymbol(symbol).getProperties(),
    ]),
  ];
}

/** All that the last part of a name such as `Api.User.id` could be, by its whole name. */
function candidatesFor(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  name: string,
): (readonly [string, Name])[] {
  const start = name.slice(0, name.lastIndexOf(".") + 1);
  const names = start
    ? declarationsNamed(checker, file, start.slice(0, -1)).flatMap((outer) =>
        membersOf(checker, outer),
      )
    : namesIn(checker, file);
  return Array.from(new Set(names), (each) => [start + each.text, each]);
}

/** Each place that declares `name`, which may have dots, in written order. */
export function declarationsNamed(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  name: string,
): Name[] {
  return candidatesFor(checker, file, name).flatMap(([whole, node]) =>
    whole === name ? node : [],
  );
}

/** The names that `name` may be a misspelling of. */
export function namesBeside(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  name: string,
): string[] {
  return candidatesFor(checker, file, name).map(([whole]) => whole);
}
