import ts from "typescript";
import { fromRoot } from "../paths.js";

const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts", "lib.dom.d.ts"],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
  skipLibCheck: true,
};

const disk = ts.createCompilerHost(options);
const parsed = new Map<string, ts.SourceFile | undefined>();

export interface Compiled {
  readonly program: ts.Program;
  readonly file: ts.SourceFile;
}

/**
 * A TypeScript 6.0 program of one module, which may import `type-anatomy` and
 * the devDependencies. Files on disk are parsed once for each process.
 */
export function programOf(source: string): Compiled {
  const fileName = fromRoot("snippet.ts").replaceAll("\\", "/");
  const program = ts.createProgram([fileName], options, {
    ...disk,
    getSourceFile(name, language) {
      if (name === fileName) {
        return ts.createSourceFile(name, `${source}\nexport {};`, language);
      }
      if (!parsed.has(name))
        parsed.set(name, disk.getSourceFile(name, language));
      return parsed.get(name);
    },
  });
  const file = program.getSourceFile(fileName);
  if (!file) throw new Error(`The compiler did not load ${fileName}.`);
  return { program, file };
}

function errorsIn({ program, file }: Compiled): string[] {
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ].map(({ code, messageText, start = 0, length = 0 }) => {
    const [place] = file.text.slice(start, start + length).split("\n");
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    return `TS${String(code)} at \`${place ?? ""}\`: ${message}`;
  });
}

/** Each error in `source`, with the text that it underlines. */
export function errorsOf(source: string): string[] {
  return errorsIn(programOf(source));
}

/**
 * The instantiations that checking `source` takes. It throws on a compile
 * error, so a source that asserts its result cannot be cheap by being wrong.
 */
export function instantiationsOf(source: string): number {
  const compiled = programOf(source);
  const errors = errorsIn(compiled);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  return compiled.program.getInstantiationCount();
}
