import ts from "typescript";

export interface BoundFile {
  readonly file: ts.SourceFile;
  /** Resolves the file's own names. Imports and globals lead nowhere. */
  readonly checker: ts.TypeChecker;
}

/** Parses and binds one file, and reads no other. */
export function bindAlone(fileName: string, source: string): BoundFile {
  const target = ts.ScriptTarget.Latest;
  const file = ts.createSourceFile(fileName, source, target, true);
  const options = { noLib: true, noResolve: true, types: [], target };
  const program = ts.createProgram([fileName], options, {
    ...ts.createCompilerHost(options),
    getSourceFile: () => file,
    resolveModuleNameLiterals: (literals) =>
      literals.map(() => ({ resolvedModule: undefined })),
  });
  return { file, checker: program.getTypeChecker() };
}
