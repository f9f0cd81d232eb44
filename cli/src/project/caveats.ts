/** Each reason why an answer may not be that of the project's own `tsc`. */
import path from "node:path";
import type ts from "typescript";
import { tracingCompiler as compiler } from "../compiler.js";
import { placeOf } from "../print/head.js";
import type { Style } from "../print/style.js";
import { lineOf } from "../../../tools/trace/source.js";
import { counted } from "../../../tools/trace/words.js";
import { withReferences } from "./configs.js";
import type { LoadedProject } from "./load.js";
import { asInstalled } from "./program.js";
import { hasOldDefaults, installedVersion } from "./version.js";

const mostImports = 3;

/** The options that change which type is inferred. The first four follow `strict`. */
const strictOptions = [
  "noImplicitAny",
  "strictNullChecks",
  "strictFunctionTypes",
  "strictBindCallApply",
] as const;
const otherOptions = [
  "exactOptionalPropertyTypes",
  "noUncheckedIndexedAccess",
] as const;

function switchedOn(options: ts.CompilerOptions): string[] {
  return [
    ...strictOptions.filter((name) => options[name] ?? options.strict ?? true),
    ...otherOptions.filter((name) => options[name]),
  ];
}

function configCaveats(
  { config, hasStranger, program }: LoadedProject,
  style: Style,
): string[] {
  if (!config)
    return ["There is no tsconfig.json, so strict options were used."];
  const version = installedVersion(program.getCurrentDirectory());
  const isOther =
    version && !version.startsWith(`${compiler.versionMajorMinor}.`);
  const defaults = hasOldDefaults(version)
    ? ", with the defaults of version 5"
    : "";
  return [
    hasStranger &&
      `No project includes this file. The options of ${style.path(config.path)} were used.`,
    isOther &&
      `The project has TypeScript ${version}. This is the answer of ${compiler.version}${defaults}.`,
  ].flatMap((caveat) => (caveat ? [caveat] : []));
}

/** `tsc` reads what a referenced project emitted under its own options. We read its source. */
function referenceCaveats(
  { config, program }: LoadedProject,
  files: ReadonlySet<ts.SourceFile>,
  style: Style,
): string[] {
  if (!config) return [];
  const own = switchedOn(program.getCompilerOptions());
  const used = new Set(
    Array.from(files, ({ fileName }) => path.resolve(fileName)),
  );
  return withReferences(config)
    .slice(0, -1)
    .flatMap((other) => {
      if (!other.fileNames.some((name) => used.has(path.resolve(name))))
        return [];
      const theirs = switchedOn(asInstalled(other).options);
      const different = [...own, ...theirs].filter(
        (name) => own.includes(name) !== theirs.includes(name),
      );
      return different.length > 0
        ? `${style.path(other.path)} differs in ${different.join(", ")}. Its code was read with this project's options, so a type that is inferred there may differ.`
        : [];
    });
}

/** The user's files that `starts` import, however indirectly, and the imports that fail. */
function importsFrom(
  program: ts.Program,
  starts: readonly ts.SourceFile[],
): { files: Set<ts.SourceFile>; failed: ts.StringLiteralLike[] } {
  const checker = program.getTypeChecker();
  const isOwn = ({ fileName }: ts.SourceFile): boolean =>
    !fileName.includes("/node_modules/");
  const files = new Set(starts);
  const failed: ts.StringLiteralLike[] = [];
  for (const file of files) {
    const { imports = [] } = file as {
      imports?: readonly ts.StringLiteralLike[];
    };
    for (const specifier of imports) {
      // The compiler makes up imports of helpers, and one for its effects has no type.
      const { parent } = specifier;
      if (
        specifier.pos < 0 ||
        (compiler.isImportDeclaration(parent) && !parent.importClause)
      )
        continue;
      const module = checker.getSymbolAtLocation(specifier);
      const next = module?.declarations?.find(compiler.isSourceFile);
      if (!module) failed.push(specifier);
      else if (next && isOwn(next)) files.add(next);
    }
  }
  return { files, failed };
}

export function caveatsOf(
  project: LoadedProject,
  starts: readonly ts.SourceFile[],
  style: Style,
): string[] {
  const { files, failed } = importsFrom(project.program, starts);
  const more = failed.length - mostImports;
  return [
    ...configCaveats(project, style),
    ...referenceCaveats(project, files, style),
    ...failed
      .slice(0, mostImports)
      .map(
        (specifier) =>
          `${placeOf(lineOf(specifier), style)}: No types were found for "${specifier.text}", so all from it is \`any\`.`,
      ),
    ...(more > 0 ? [`The same goes for ${counted(more, "more import")}.`] : []),
  ];
}
