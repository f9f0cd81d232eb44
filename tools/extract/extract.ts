import {
  findExports,
  readExports,
  type PublicExport,
} from "../declarations/exports.js";
import { keyOf, type Imported } from "../declarations/origin.js";
import { repository, type Project } from "../declarations/project.js";
import { closureOf, declarationsOf } from "./closure.js";
import { importsOf, printImports, specifier } from "./imports.js";
import { chooseNames } from "./naming.js";
import { printHeader, printStatement } from "./print.js";
import { referencesOf } from "./references.js";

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

/** Another copy, from which one may import the public types that it has. */
export interface Neighbour {
  readonly specifier: string;
  readonly exports: readonly string[];
}

/** The standalone copy of the named exports, and what it needs installed. */
export function copyOf(
  names: readonly string[],
  project: Project = repository(),
  neighbour: Neighbour = { specifier: "", exports: [] },
): Copy {
  if (names.length === 0) throw new Error("Name at least one export to copy.");
  const wanted = findExports(names, project);
  const given = findExports(neighbour.exports, project);
  const statements = closureOf(
    project,
    wanted.flatMap(({ origin }) => declarationsOf(origin)),
    given.flatMap(({ origin }) => declarationsOf(origin)),
  );
  const used = statements
    .flatMap((statement) => referencesOf(project, statement).references)
    .map(({ origin }) => keyOf(origin));
  const borrowed = given.filter(
    ({ origin }) => origin.kind === "declared" && used.includes(keyOf(origin)),
  );

  // A public type that comes along stays exported, since it may appear in the
  // results of the others and a user's declarations must be able to name it.
  const comesAlong = ({ origin }: PublicExport): boolean =>
    declarationsOf(origin).some((statement) => statements.includes(statement));
  const exported = [
    ...new Set([...wanted, ...readExports(project).filter(comesAlong)]),
  ];
  const nameOf = chooseNames(project, statements, [...exported, ...borrowed]);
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
  const borrowedNames = borrowed.map(({ name, origin }) =>
    specifier(name, nameOf(origin)),
  );
  const blocks = [
    [
      ...packages.map((from) => `// This file needs ${from} to be installed.`),
      ...printImports(imports, nameOf),
      ...(borrowed.length > 0
        ? [
            `import type { ${borrowedNames.join(", ")} } from "${neighbour.specifier}";`,
          ]
        : []),
    ].join("\n"),
    ...statements.map((statement) =>
      printStatement(project, statement, nameOf, {
        exported: exportedStatements.has(statement),
        examples: true,
        isCopy: true,
      }),
    ),
    ...exported
      .filter((item) => !inPlace.includes(item))
      .map(({ origin, name, comment }) => {
        const line = `export type { ${specifier(nameOf(origin), name)} };`;
        return origin.kind === "imported" ? `${comment}\n${line}`.trim() : line;
      }),
  ];
  const body = blocks.filter(Boolean).join("\n\n");
  return {
    text: `${printHeader(project.manifest, body)}\n\n${body}\n`,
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
