import ts from "typescript";
import { topLevelIdentifiers } from "../compiler/syntax.js";
import { declaredBy } from "../compiler/top-level.js";
import { symbolAt } from "./steps/references.js";

/** A name, and the code that declares it. */
type Named = readonly [name: string, node: ts.Node];

function named(name: ts.MemberName | ts.StringLiteralLike): Named {
  return [name.text, name];
}

function namesOf(symbols: readonly ts.Symbol[]): Named[] {
  return symbols.flatMap(({ name: own, declarations = [] }) =>
    declarations.flatMap((declaration): Named[] => {
      const name = ts.getNameOfDeclaration(declaration);
      // A default export may have another name in its file, or none.
      if (own === "default") {
        const { expression } = declaration as Partial<ts.ExportAssignment>;
        return [[own, name ?? expression ?? declaration]];
      }
      return name && (ts.isMemberName(name) || ts.isStringLiteralLike(name))
        ? [named(name)]
        : [];
    }),
  );
}

/** What a namespace declares, and the members of a class, an interface or any other object. */
function membersOf(checker: ts.TypeChecker, node: ts.Node): Named[] {
  const symbol = symbolAt(checker, node);
  if (!symbol) return namesOf(checker.getTypeAtLocation(node).getProperties());
  const inner = (symbol.declarations ?? []).flatMap((declaration) => {
    const { body } = declaration as Partial<ts.ModuleDeclaration>;
    return body && ts.isModuleBlock(body)
      ? body.statements.flatMap(declaredBy)
      : [];
  });
  const isModule = symbol.flags & ts.SymbolFlags.Module;
  return [
    ...inner.map(named),
    ...namesOf([
      ...(isModule ? checker.getExportsOfModule(symbol) : []),
      ...checker.getDeclaredTypeOfSymbol(symbol).getProperties(),
      ...checker.getTypeOfSymbol(symbol).getProperties(),
    ]),
  ];
}

/** What `declare module "x"` and `declare global` hold, each as `Name` and as `x.Name`. */
function ambientNamesIn(checker: ts.TypeChecker, file: ts.SourceFile): Named[] {
  return file.statements
    .filter(ts.isModuleDeclaration)
    .filter(({ name }) => ts.isStringLiteral(name) || name.text === "global")
    .flatMap((block) =>
      membersOf(checker, block.name)
        .filter(([, node]) => ts.findAncestor(node, (each) => each === block))
        .flatMap(([name, node]): Named[] => [
          [name, node],
          [`${block.name.text}.${name}`, node],
        ]),
    );
}

/** The names that a file declares, imports or passes on. */
function namesIn(checker: ts.TypeChecker, file: ts.SourceFile): Named[] {
  const module = checker.getSymbolAtLocation(file);
  const exported = module ? checker.getExportsOfModule(module) : [];
  // A `@typedef` is in no statement.
  const typedefs = checker
    .getSymbolsInScope(file, ts.SymbolFlags.TypeAlias)
    .filter(({ declarations }) => declarations?.[0]?.getSourceFile() === file);
  return [
    ...topLevelIdentifiers(file).map(named),
    ...namesOf([...exported, ...typedefs]),
    ...ambientNamesIn(checker, file),
  ];
}

/** All that the last part of a name such as `Api.User.id` could be, by its whole name. */
function candidatesFor(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  name: string,
): Named[] {
  const start = name.slice(0, name.lastIndexOf(".") + 1);
  const own = namesIn(checker, file).filter(([whole]) =>
    whole.startsWith(start),
  );
  const outers = start
    ? declarationsNamed(checker, file, start.slice(0, -1))
    : [];
  const members = outers.flatMap((outer) => membersOf(checker, outer));
  return [
    ...own,
    ...members.map(([last, node]): Named => [start + last, node]),
  ];
}

/** Each place that declares `name`, which may have dots, in written order. */
export function declarationsNamed(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  name: string,
): ts.Node[] {
  const nodes = candidatesFor(checker, file, name).flatMap(([whole, node]) =>
    whole === name ? node : [],
  );
  return [...new Set(nodes)];
}

/** The names that `name` may be a misspelling of. */
export function namesBeside(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  name: string,
): string[] {
  return candidatesFor(checker, file, name).map(([whole]) => whole);
}
