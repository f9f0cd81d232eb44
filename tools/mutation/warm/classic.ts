import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import type { CompileError, Engine, Overlay, Setup } from "./protocol.js";

/** TypeScript 5 or 6. Every file but the overlay is parsed and bound once. */
export function classicEngine({
  typescript,
  configPath,
  config,
}: Setup): Engine {
  const compiler = createRequire(import.meta.url)(typescript) as typeof ts;
  const parsed = compiler.parseJsonConfigFileContent(
    config,
    compiler.sys,
    path.dirname(configPath),
    undefined,
    configPath,
  );
  const disk = compiler.createCompilerHost(parsed.options);
  const cache = new Map<string, ts.SourceFile | undefined>();
  let overlay: Overlay | undefined;
  let program: ts.Program | undefined;

  const host: ts.CompilerHost = {
    ...disk,
    getSourceFile(name, target) {
      if (overlay && path.resolve(name) === overlay.file)
        return compiler.createSourceFile(name, overlay.text, target);
      if (!cache.has(name)) cache.set(name, disk.getSourceFile(name, target));
      return cache.get(name);
    },
  };

  function errorsAmong(
    found: readonly ts.Diagnostic[],
    file: string,
  ): CompileError[] {
    return found
      .filter(({ category }) => category === compiler.DiagnosticCategory.Error)
      .map(({ start = 0, code, messageText }) => ({
        file,
        offset: start,
        code,
        message: compiler.flattenDiagnosticMessageText(messageText, "\n"),
      }));
  }

  return {
    configErrors: errorsAmong(parsed.errors, ""),
    apply(next) {
      overlay = next;
      program = compiler.createProgram(
        parsed.fileNames,
        parsed.options,
        host,
        program,
      );
    },
    errorsIn(file) {
      const source = program?.getSourceFile(file);
      if (!program || !source) throw new Error(`The project lacks ${file}.`);
      const syntax = program.getSyntacticDiagnostics(source);
      return errorsAmong(
        syntax.length > 0 ? syntax : program.getSemanticDiagnostics(source),
        file,
      );
    },
  };
}
