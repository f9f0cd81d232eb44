import type { Files } from "../compiler/scratch.js";
import type { DocComment } from "../declarations/doc-comment.js";
import {
  readExports,
  shortVersionOf,
  type PublicExport,
} from "../declarations/exports.js";
import type { Project } from "../declarations/project.js";
import { deepDiveOf, readDeepDives, type DeepDive } from "./deep-dives.js";
import { groupsOf, linkOf } from "./groups.js";
import {
  code,
  firstSentence,
  listItem,
  pageMarkdown,
  type Linker,
} from "./markdown.js";
import { membersOf } from "./members.js";

/** How every generated page begins. No other file is ever replaced. */
export const generatedMark =
  "---\n# Generated from types/ by tools/reference. Edits here are lost.\n";

function page(description: string, blocks: readonly string[]): string {
  const plain = description.replace(/`|\{@link ([^}]*)\}/g, "$1");
  const head = `${generatedMark}description: ${JSON.stringify(plain)}\n---`;
  return `${[head, ...blocks.filter(Boolean)].join("\n\n")}\n`;
}

function section(heading: string, body: string): string {
  return body && `## ${heading}\n\n${body}`;
}

function twoslash(line: string): string {
  return ["```ts twoslash", line, "```"].join("\n");
}

/** The description, and after it any tag that has no section of its own. */
function proseOf({ description, tags }: DocComment): string {
  const others = tags
    .filter(({ name }) => name !== "example" && name !== "typeParam")
    .map(({ name, text }) => {
      const label = name.replace(
        /[A-Z]/g,
        (upper) => ` ${upper.toLowerCase()}`,
      );
      const title = label.replace(/^./, (first) => first.toUpperCase());
      return name === "remarks" ? text : `**${title}:** ${text}`;
    });
  return [description, ...others].filter(Boolean).join("\n\n");
}

/** Links other exports, but not a type parameter that shares a name with one. */
function linkerFor(item: PublicExport, project: Project): Linker {
  const own = [item, ...item.typeParameters].map(({ name }) => name);
  return (name) => {
    const other = readExports(project).find((any) => any.name === name);
    return other && !own.includes(name) ? linkOf(other) : undefined;
  };
}

function declarationOf({ origin, file }: PublicExport): string {
  return origin.kind === "declared"
    ? twoslash(`// @source: ${file} ${origin.name}`)
    : `It is declared in ${code(origin.from)}, and re-exported unchanged.`;
}

/** Its doc comment says what it leaves out, and its article has the table. */
function shortSection(short: PublicExport, article?: DeepDive): string {
  return [
    twoslash(`import type { ${short.name} } from "${short.entry}";`),
    declarationOf(short),
    article
      ? `The deep dive builds it, and lists [where the two differ](/deep-dives/${article.slug}#when-you-need-more).`
      : "",
  ].join("\n\n");
}

function exportPage(
  item: PublicExport,
  short: PublicExport | undefined,
  article: DeepDive | undefined,
  linker: Linker,
): string {
  const render = (text = ""): string => pageMarkdown(text, linker);
  const parameters = item.typeParameters.map(({ text, description }) =>
    listItem(code(text), render(description)),
  );
  const members = membersOf(item).map(({ label, doc }) =>
    listItem(code(label), render(proseOf(doc))),
  );
  const examples = item.examples.map(({ markdown }) => render(markdown));
  return page(firstSentence(item.doc.description), [
    `# ${item.name}`,
    twoslash(`import type { ${item.name} } from "${item.entry}";`),
    render(proseOf(item.doc)),
    article ? `Deep dive: [${article.title}](/deep-dives/${article.slug})` : "",
    section("Type parameters", parameters.join("\n")),
    section("Members", members.join("\n")),
    section(
      examples.length > 1 ? "Examples" : "Example",
      examples.join("\n\n"),
    ),
    section("Short version", short ? shortSection(short, article) : ""),
    section("Declaration", declarationOf(item)),
    section("Copy", `<CopyTypes names="${item.name}" />`),
  ]);
}

function indexPage(project: Project): string {
  const description = `Every export of ${project.manifest.name}, by entry.`;
  const line = (item: PublicExport): string =>
    listItem(
      `[${code(item.name)}](${linkOf(item)})`,
      pageMarkdown(firstSentence(item.doc.description), () => undefined),
    );
  return page(description, [
    "# Reference",
    description,
    ...groupsOf(project).map(({ entry, exports }) =>
      section(entry, exports.map(line).join("\n")),
    ),
  ]);
}

/** The reference's pages, by file name. */
export function referencePages(project: Project): Files {
  const articles = readDeepDives(project);
  const pages: Record<string, string> = { "index.md": indexPage(project) };
  for (const item of readExports(project)) {
    const file = `${item.slug}.md`;
    if (file in pages) {
      throw new Error(`${item.name} of ${item.entry} would replace ${file}.`);
    }
    const article = deepDiveOf(item, articles);
    const short = shortVersionOf(item.name, project);
    pages[file] = exportPage(item, short, article, linkerFor(item, project));
  }
  return pages;
}
