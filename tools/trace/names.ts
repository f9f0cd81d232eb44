import ts from "typescript";
import { topLevelIdentifiers } from "../compiler/syntax.js";

/** The names that a file declares, imports or passes on, each where it is declared. */
export function namesIn(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
): ts.Identifier[] {
  const module = checker.getSymbolAtLocation(file);
  const exported = (module ? checker.getExportsOfModule(module) : [])
    .flatMap(({ declarations = [] }) => declarations)
    .flatMap((declaration) => ts.getNameOfDeclaration(declaration) ?? [])
    .filter(ts.isIdentifier);
  return [...topLevelIdentifiers(file), ...exported];
}
