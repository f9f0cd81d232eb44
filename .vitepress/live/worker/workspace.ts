import ts from "typescript";
import type { Compile, Sources } from "../../../tools/live/compile.js";
import type { Pack } from "../packs.js";

interface File {
  readonly text: string;
  readonly version: string;
}

/** Each set of options has a service, and the reader can write any number. */
const mostServices = 4;

/** The compiler over files in memory. It parses a file again only if it changed. */
export class Workspace {
  private readonly files = new Map<string, File>();
  private readonly registry = ts.createDocumentRegistry(true, "/");
  private readonly services = new Map<string, ts.LanguageService>();
  private roots: string[] = [];
  private version = 0;

  install(pack: Pack): void {
    for (const [path, text] of Object.entries(pack)) {
      if (this.read(path) === text) continue;
      this.files.set(path, { text, version: String(++this.version) });
    }
  }

  read(path: string): string | undefined {
    return this.files.get(path)?.text;
  }

  /** A language service for `sources`, which replace the earlier ones. */
  open(sources: Sources, options: ts.CompilerOptions): ts.LanguageService {
    const pack = Object.fromEntries(
      Object.entries(sources).map(([name, text]) => [`/${name}`, text]),
    );
    for (const path of this.roots.filter((old) => !(old in pack))) {
      this.files.delete(path);
      this.version++;
    }
    this.roots = Object.keys(pack);
    this.install(pack);

    const key = JSON.stringify(options);
    const service = this.services.get(key) ?? this.createService(options);
    this.services.delete(key);
    this.services.set(key, service);
    for (const [oldKey, old] of [...this.services].slice(0, -mostServices)) {
      old.dispose();
      this.services.delete(oldKey);
    }
    return service;
  }

  readonly compile: Compile = (sources, options) => {
    const program = this.open(sources, options).getProgram();
    if (!program) throw new Error("The compiler made no program.");
    return { program, folder: "/" };
  };

  private createService(options: ts.CompilerOptions): ts.LanguageService {
    const host: ts.LanguageServiceHost = {
      getCompilationSettings: () => options,
      getCurrentDirectory: () => "/",
      getDefaultLibFileName: () => "/lib.d.ts",
      getProjectVersion: () => String(this.version),
      getScriptFileNames: () => this.roots,
      getScriptVersion: (path) => this.files.get(path)?.version ?? "",
      getScriptSnapshot: (path) => {
        const text = this.read(path);
        return text === undefined ? text : ts.ScriptSnapshot.fromString(text);
      },
      fileExists: (path) => this.files.has(path),
      readFile: (path) => this.read(path),
      useCaseSensitiveFileNames: () => true,
    };
    return ts.createLanguageService(host, this.registry);
  }
}
