import ts from "typescript";

/** Texts by their path in the host's folder. They hide files of the same path. */
export type Sources = Readonly<Record<string, string>>;

/** Where the files that sources import come from: `disk.ts` or `memory.ts`. */
export interface Host {
  /** The folder in which sources are placed, with its final slash. */
  readonly folder: string;
  readonly defaultLib: string;
  readonly read: (path: string) => string | undefined;
  /** Changes when the file does. Absent if there is no such file. */
  readonly versionOf: (path: string) => string | undefined;
  readonly realpath?: (path: string) => string;
}

export interface Compilation {
  readonly program: ts.Program;
  /** Answers for this program until the workspace compiles something else. */
  readonly service: ts.LanguageService;
  readonly fileOf: (name: string) => ts.SourceFile;
}

/** Code that is given a `Compile` runs unchanged in Node and in the browser. */
export type Compile = (
  sources: Sources,
  options: ts.CompilerOptions,
) => Compilation;

/** A service asks for every file on each compile, and reads only the changed. */
function lazySnapshot(read: () => string): ts.IScriptSnapshot {
  let text: string | undefined;
  return {
    getText: (start, end) => (text ??= read()).slice(start, end),
    getLength: () => (text ??= read()).length,
    getChangeRange: () => undefined,
  };
}

/** Each set of options has a service, and the reader can write any number. */
const mostServices = 4;

/**
 * A compiler over `host`. It parses a file again only if it changed. In Node, a
 * trace passes its patched copy of TypeScript as `compiler`.
 */
export function createWorkspace(host: Host, compiler: typeof ts = ts): Compile {
  const parsed = compiler.createDocumentRegistry(true, host.folder);
  const registry: ts.DocumentRegistry = {
    ...parsed,
    // A package that one text does not import is kept for the next that does.
    releaseDocumentWithKey(path, key, kind, format?: ts.ResolutionMode) {
      if (path.includes("/node_modules/")) return;
      parsed.releaseDocumentWithKey(
        path,
        key,
        kind ?? ts.ScriptKind.TS,
        format,
      );
    },
  };
  const services = new Map<string, ts.LanguageService>();
  let texts = new Map<string, string>();
  let round = 0;

  const read = (path: string): string | undefined =>
    texts.get(path) ?? host.read(path);
  // A source's text is its version, so an unchanged one keeps its checker.
  const versionOf = (path: string): string | undefined =>
    texts.get(path) ?? host.versionOf(path);
  const createService = (options: ts.CompilerOptions): ts.LanguageService =>
    compiler.createLanguageService(
      {
        getCompilationSettings: () => options,
        getCurrentDirectory: () => host.folder,
        getDefaultLibFileName: () => host.defaultLib,
        getProjectVersion: () => String(round),
        getScriptFileNames: () => [...texts.keys()],
        getScriptVersion: (path) => versionOf(path) ?? "",
        getScriptSnapshot: (path) =>
          versionOf(path) === undefined
            ? undefined
            : lazySnapshot(() => read(path) ?? ""),
        fileExists: (path) => versionOf(path) !== undefined,
        readFile: read,
        realpath: host.realpath,
        useCaseSensitiveFileNames: () => true,
      },
      registry,
    );

  return (sources, options) => {
    round++;
    texts = new Map(
      Object.entries(sources).map(([name, text]) => [host.folder + name, text]),
    );
    const key = JSON.stringify(options);
    const service = services.get(key) ?? createService(options);
    services.delete(key);
    services.set(key, service);
    for (const [oldKey, old] of [...services].slice(0, -mostServices)) {
      old.dispose();
      services.delete(oldKey);
    }
    const program = service.getProgram();
    if (!program) throw new Error("The compiler made no program.");
    const fileOf = (name: string): ts.SourceFile => {
      const file = program.getSourceFile(host.folder + name);
      if (!file) throw new Error(`The compiler did not load ${name}.`);
      return file;
    };
    return { program, service, fileOf };
  };
}
