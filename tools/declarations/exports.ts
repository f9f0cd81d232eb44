import path from "node:path";
import ts from "typescript";
import { docCommentOf } from "./comments.js";
import {
  examplesOf,
  parseDocComment,
  typeParameterDescription,
  type DocComment,
  type Example,
} from "./doc-comment.js";
import { didYouMean } from "../command/nearest.js";
import { follow, type Origin } from "./origin.js";
import { pathFrom, repository, type Project } from "./project.js";
import { statementAround, statementsOf } from "../compiler/top-level.js";

export interface TypeParameter {
  readonly name: string;
  /** The whole of it on one line: `Schema extends object = {}`. */
  readonly text: string;
  readonly constraint: string | undefined;
  readonly default: string | undefined;
  /** From its `@typeParam`. */
  readonly description: string | undefined;
}

export interface PublicExport {
  readonly name: string;
  /** What a user imports it from, such as `type-anatomy/config`. */
  readonly entry: string;
  /** The name in kebab case, as in URLs and file names, and `-short` for a short version. */
  readonly slug: string;
  /** The file that declares it, or re-exports it from a package; from the root. */
  readonly file: string;
  readonly typeParameters: readonly TypeParameter[];
  /** The doc comment as written; empty if there is none. */
  readonly comment: string;
  readonly doc: DocComment;
  readonly examples: readonly Example[];
  /** Its declaration in this project, or the package that it comes from. */
  readonly origin: Origin;
  /** The declarations themselves, in that package for a re-export. */
  readonly declarations: readonly ts.Declaration[];
}

export interface Entry {
  readonly specifier: string;
  /** Its index, from the root. */
  readonly file: string;
}

/** The package's entries, in the order of `exports` in `package.json`. */
export function readEntries({ manifest }: Project = repository()): Entry[] {
  return Object.entries(manifest.exports).flatMap(([subpath, target]) =>
    typeof target === "string"
      ? []
      : {
          specifier: path.posix.join(manifest.name, subpath),
          file: path.posix.normalize(target.types),
        },
  );
}

/** That entry has no names of its own, only short versions of other exports. */
function isShortEntry(specifier: string): boolean {
  return specifier.endsWith("/short");
}

export function slugOf(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "-")
    .toLowerCase();
}

const printer = ts.createPrinter({ removeComments: true });

/** A node's text on one line, without comments. */
export function oneLine(node: ts.Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/\s*\n\s*/g, " ")
    .replaceAll("; }", " }");
}

function typeParametersOf(
  declarations: readonly ts.Declaration[],
  doc: DocComment,
): TypeParameter[] {
  const generic = declarations.find(
    (node) =>
      ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node),
  );
  return (generic?.typeParameters ?? []).map((parameter) => ({
    name: parameter.name.text,
    text: oneLine(parameter),
    constraint: parameter.constraint && oneLine(parameter.constraint),
    default: parameter.default && oneLine(parameter.default),
    description: typeParameterDescription(doc, parameter.name.text),
  }));
}

/** The nodes that may carry an export's doc comment, the likeliest first. */
function documentedNodes(
  origin: Origin,
  aliases: readonly ts.Declaration[],
): ts.Node[] {
  if (origin.kind === "declared") return statementsOf(origin.file, origin.name);
  return aliases
    .filter(ts.isExportSpecifier)
    .reverse()
    .flatMap((alias) => [alias, statementAround(alias) ?? alias]);
}

function describe(
  project: Project,
  entry: Entry,
  symbol: ts.Symbol,
): PublicExport {
  const { name } = symbol;
  const { origin, aliases } = follow(project, symbol);
  const nodes = origin ? documentedNodes(origin, aliases) : [];
  const home = nodes.find(docCommentOf) ?? nodes[0];
  if (!origin || !home) {
    throw new Error(`${entry.file}: "${name}" is not a named declaration.`);
  }
  const comment = docCommentOf(home) ?? "";
  const doc = parseDocComment(comment);
  const target =
    aliases.length > 0 ? project.checker.getAliasedSymbol(symbol) : symbol;
  const declarations = target.declarations ?? [];
  return {
    name,
    entry: entry.specifier,
    slug: slugOf(name) + (isShortEntry(entry.specifier) ? "-short" : ""),
    file: pathFrom(project.root, home.getSourceFile().fileName),
    typeParameters: typeParametersOf(declarations, doc),
    comment,
    doc,
    examples: examplesOf(doc),
    origin,
    declarations,
  };
}

function exportsOf(project: Project, entry: Entry): PublicExport[] {
  const file = project.files.get(entry.file);
  const module = file && project.checker.getSymbolAtLocation(file);
  if (!module) {
    throw new Error(
      `The entry ${entry.specifier} has no module ${entry.file}.`,
    );
  }
  return project.checker
    .getExportsOfModule(module)
    .map((symbol) => describe(project, entry, symbol));
}

const cache = new WeakMap<ts.TypeChecker, readonly PublicExport[]>();

/** The exports of every entry, in the order of the indexes. Some share a name. */
export function readEveryVersion(
  project: Project = repository(),
): readonly PublicExport[] {
  const all =
    cache.get(project.checker) ??
    readEntries(project).flatMap((entry) => exportsOf(project, entry));
  cache.set(project.checker, all);
  return all;
}

export function readShortVersions(
  project: Project = repository(),
): PublicExport[] {
  return readEveryVersion(project).filter(({ entry }) => isShortEntry(entry));
}

export function shortVersionOf(
  name: string,
  project: Project = repository(),
): PublicExport | undefined {
  return readShortVersions(project).find((item) => item.name === name);
}

/** The same package, in which each name stands for its short version if it has one. */
export function preferShort(project: Project = repository()): Project {
  return { ...project, prefersShort: true };
}

/** One export for each public name, in the order of the indexes. */
export function readExports(
  project: Project = repository(),
): readonly PublicExport[] {
  const full = readEveryVersion(project).filter(
    ({ entry }) => !isShortEntry(entry),
  );
  return project.prefersShort
    ? full.map((item) => shortVersionOf(item.name, project) ?? item)
    : full;
}

/** The named exports, each once. Throws on unknown names, with the nearest. */
export function findExports(
  names: readonly string[],
  project: Project = repository(),
): PublicExport[] {
  const all = new Map(readExports(project).map((item) => [item.name, item]));
  const unique = [...new Set(names)];
  const complaints = unique
    .filter((name) => !all.has(name))
    .map(
      (name) =>
        `${project.manifest.name} has no export "${name}".` +
        didYouMean(name, all.keys()),
    );
  if (complaints.length > 0) throw new Error(complaints.join("\n"));
  return unique.flatMap((name) => all.get(name) ?? []);
}
