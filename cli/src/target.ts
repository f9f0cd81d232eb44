import type ts from "typescript";
import { didYouMean } from "../../tools/command/nearest.js";
import { declarationsNamed, namesBeside } from "../../tools/trace/names.js";
import type { Target } from "../../tools/trace/step.js";
import { tracingCompiler as compiler } from "./compiler.js";
import type { Style } from "./print/style.js";
import type { LoadedFile } from "./project/load.js";

/** A file and a name, from two arguments or from `file:line:column`. */
export function fileAndName(
  positionals: readonly string[],
): readonly [file: string, name: string] | undefined {
  const [first = "", second, ...others] = positionals;
  if (second !== undefined)
    return others.length > 0 ? undefined : [first, second];
  const [, file, place] = /^(.+):(\d+:\d+)$/.exec(first) ?? [];
  return file && place ? [file, place] : undefined;
}

export function targetOf(file: ts.SourceFile, name: string): Target {
  const [, line, column] = /^(\d+):(\d+)$/.exec(name) ?? [];
  if (!line || !column) return { name };
  const start = file.getLineStarts()[Number(line) - 1] ?? Infinity;
  const position = start + Number(column) - 1;
  const isInLine =
    position >= start &&
    start <= file.end &&
    position < file.getLineEndOfPosition(start);
  return { position: isInLine ? position : Infinity };
}

export function notFound(
  given: string,
  { program, file }: LoadedFile,
  target: Target,
): Error {
  if (!("name" in target))
    return new Error(`${given} has no type at that place.`);
  const checker = program.getTypeChecker();
  const [member] = namesBeside(checker, file, `${target.name}.`);
  if (declarationsNamed(checker, file, target.name).length > 0) {
    return new Error(
      `${target.name} has no type of its own.${member ? ` Name a member of it, such as ${member}.` : ""}`,
    );
  }
  const names = namesBeside(checker, file, target.name);
  return new Error(
    `${given} declares nothing named "${target.name}".${didYouMean(target.name, names)}`,
  );
}

/** Says so if the name means something else as well. Overloads and merges are one thing. */
export function namesakeCaveats(
  { program, file }: LoadedFile,
  target: Target,
  style: Style,
): string[] {
  if (!("name" in target)) return [];
  const checker = program.getTypeChecker();
  const [first, ...others] = declarationsNamed(checker, file, target.name);
  if (!first) return [];
  const isValue = ({ parent }: ts.Node): boolean =>
    !compiler.isTypeAliasDeclaration(parent) &&
    !compiler.isInterfaceDeclaration(parent);
  const placeOf = (name: ts.Node): string => {
    const source = name.getSourceFile();
    const { line, character } = source.getLineAndCharacterOfPosition(
      name.getStart(),
    );
    return `${style.path(source.fileName)}:${line + 1}:${character + 1}`;
  };
  const kindOf = (name: ts.Node): string => (isValue(name) ? "value" : "type");
  return others
    .filter(
      (other) =>
        !compiler.isExportSpecifier(other.parent) &&
        (isValue(other) !== isValue(first) ||
          checker.getSymbolAtLocation(other) !==
            checker.getSymbolAtLocation(first)),
    )
    .map(
      (other) =>
        `\`${target.name}\` is declared more than once. This is the ${kindOf(first)} at ${placeOf(first)}. For the ${kindOf(other) === kindOf(first) ? "other " : ""}${kindOf(other)} of that name, trace ${placeOf(other)}.`,
    );
}
