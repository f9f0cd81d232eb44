import ts from "typescript";
import { mainFile } from "../compiler/check-text.js";
import { compileOnDisk } from "../compiler/disk.js";
import type { Compilation } from "../compiler/workspace.js";

/**
 * The `typescript` module as both twoslash packages are given it: their
 * questions go to our workspace, which has parsed the libraries already. A
 * hover is cut short at `maximumLength`, or else where the compiler cuts it.
 */
export function twoslashModule(
  options: ts.CompilerOptions,
  maximumLength?: number,
): typeof ts {
  function createLanguageService(
    host: ts.LanguageServiceHost,
  ): Partial<ts.LanguageService> {
    let last: Compilation | undefined;
    const service = (): ts.LanguageService => {
      const text = host.readFile(host.getScriptFileNames()[0] ?? "") ?? "";
      if (last?.fileOf(mainFile).text !== text) {
        last = compileOnDisk({ [mainFile]: text }, options);
      }
      return last.service;
    };
    return {
      getCompilerOptionsDiagnostics: () => [],
      getProgram: () => service().getProgram(),
      getSyntacticDiagnostics: (file) =>
        service().getSyntacticDiagnostics(file),
      getSemanticDiagnostics: (file) => service().getSemanticDiagnostics(file),
      getQuickInfoAtPosition(file, position) {
        // First, for the order of union members; see `checkText`.
        service().getSemanticDiagnostics(file);
        return service().getQuickInfoAtPosition(file, position, maximumLength);
      },
    };
  }
  return {
    ...ts,
    createLanguageService:
      createLanguageService as typeof ts.createLanguageService,
    // An incremental parse would take apart a tree that the workspace keeps.
    updateSourceFile: ({ fileName, languageVersion }, text) =>
      ts.createSourceFile(fileName, text, languageVersion),
    // Twoslash describes identifiers only, and articles ask about `this` too.
    isIdentifier: (node): node is ts.Identifier =>
      ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword,
  };
}
