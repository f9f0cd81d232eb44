import fs from "node:fs";
import ts from "typescript";

const registry = ts.createDocumentRegistry();
const snapshots = new Map<
  string,
  { version: string; snapshot: ts.IScriptSnapshot | undefined }
>();

/** The length at which a hover is cut short; the compiler's own by default. */
let maximumLength: number | undefined;

/** Runs `use` with hovers that are written out in full. */
export function untruncated<Result>(use: () => Result): Result {
  maximumLength = 1_000_000;
  try {
    return use();
  } finally {
    maximumLength = undefined;
  }
}

function createLanguageService(
  host: ts.LanguageServiceHost,
): ts.LanguageService {
  // A snippet's text is its version, so an unchanged one keeps its checker.
  const getScriptVersion = (file: string): string =>
    host.getScriptFileNames().includes(file)
      ? (host.readFile(file) ?? "")
      : String(fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs);

  const getScriptSnapshot = (file: string): ts.IScriptSnapshot | undefined => {
    const version = getScriptVersion(file);
    if (snapshots.get(file)?.version !== version) {
      snapshots.set(file, { version, snapshot: host.getScriptSnapshot(file) });
    }
    return snapshots.get(file)?.snapshot;
  };

  const service = ts.createLanguageService(
    { ...host, getScriptVersion, getScriptSnapshot },
    registry,
  );
  return {
    ...service,
    // Twoslash asks before there is a snippet, which costs a whole checker.
    getCompilerOptionsDiagnostics: () => [],
    getQuickInfoAtPosition(file, position) {
      // Union members print in order of first sight. Checking the whole file
      // first makes that the order of `tsc`, whichever hover is asked for.
      service.getSemanticDiagnostics(file);
      return service.getQuickInfoAtPosition(file, position, maximumLength);
    },
  };
}

/**
 * The `typescript` module as both twoslash packages are given it. Libraries are
 * parsed once for each process, and a file again when it changes on disk.
 */
export const sharedCompiler: typeof ts = {
  ...ts,
  createLanguageService,
  // An incremental parse would take apart a tree that a kept program still uses.
  updateSourceFile: ({ fileName, languageVersion }, text) =>
    ts.createSourceFile(fileName, text, languageVersion),
  // Twoslash describes identifiers only, and articles ask about `this` too.
  isIdentifier: (node): node is ts.Identifier =>
    ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword,
};
