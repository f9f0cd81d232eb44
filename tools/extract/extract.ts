import {
  findExports,
  readExports,
  type PublicExport,
} from "../declarations/exports.js";
import type { Imported } from "../declarations/origin.js";
import { repository, type Project } from "../declarations/project.js";
import { closureOf, declarationsOf } from "./closure.js";
import { importsOf, printImports, specifier } from "./imports.js";
import { chooseNames } from "./naming.js";
import { printHeader, printStatement } from "./print.js";

export interface Copy {
  /** One self-contained `.ts` module. */
  readonly text: string;
  /** The packages that it imports. */
  readonly packages: readonly string[];
  /** The names that it exports: those asked for, then the public types they use. */
  readonly exports: readonly string[];
}

function reExportOf({ origin }: PublicExport): Imported[] {
  return origin.kind === "imported" ? [origin] : [];
}

/** The standalone copy of the named exports, and what it needs installed. */
export function copyOf(
  names: readonly string[],
  project: Project = repository(),
): Copy {
  if (names.length === 0) throw new Error("Name at least one export to copy.");
  const wanted = findExports(names, project);
  const statements = closureOf(
    project,
    wanted.flatMap(({ origin }) => declarationsOf(origin)),
  );

  // A public type that comes along stays exported, since it may appear in the
  // results of the others and a user's declarations must be able to name it.
  const comesAlong = ({ origin }: PublicExport): boolean =>
    declarationsOf(origin).some((statement) => statements.includes(statement));
  const exported = [
    ...new Set([...wanted, ...readExports(project).filter(comesAlong)]),
  ];
  const nameOf = chooseNames(project, statements, exported);
  const inPlace = exported.filter(
    ({ origin, name }) => origin.kind === "declared" && nameOf(origin) === name,
  );
  const exportedStatements = new Set(
    inPlace.flatMap(({ origin }) => declarationsOf(origin)),
  );

  const imports = [
    ...wanted.flatMap(reExportOf),
    ...importsOf(project, statements),
  ];
  const packages = [...new Set(imports.map(({ from }) => from))];
  const blocks = [
    printHeader(project.manifest),
    [
      ...packages.map((from) => `// This file needs ${from} to be installed.`),
      ...printImports(imports, nameOf),
    ].join("\n"),
    ...statements.map((statement) =>
      printStatement(project, statement, nameOf, {
        exported: exportedStatements.has(statement),
        examples: true,
      }),
    ),
    ...exported
      .filter((item) => !inPlace.includes(item))
      .map(({ origin, name, comment }) => {
        const line = `export type { ${specifier(nameOf(origin), name)} };`;
        return origin.kind === "imported" ? `${comment}\n${line}`.trim() : line;
      }),
  ];
  return {
    text: `${blocks.filter(Boolean).join("\n\n")}\n`,
    packages,
    exports: exported.map((item) => item.name),
  };
}

/** One self-contained `.ts` module that exports the named types. */
export function extract(
  names: readonly string[],
  project: Project = repository(),
): string {
  return copyOf(names, project).text;
}
