import fs from "node:fs";
import ts from "typescript";
import { declarationsFor, parse } from "../compiler/syntax.js";
import { fromRoot } from "../paths.js";
import { snippetsOfMarkdown } from "../snippets/find.js";
import { prepareSnippet } from "../snippets/prepare.js";
import type { Subject } from "./source.js";

/** Leaves out a snippet's examples, which would add to the cost. */
function withDependencies(
  name: string,
  statements: readonly ts.Statement[],
): string {
  const imports = statements.filter(ts.isImportDeclaration);
  return [...imports, ...declarationsFor(name, statements)]
    .map((statement) => `${statement.getText()}\n`)
    .join("");
}

/**
 * A type as a deep dive first declares it, with what it needs of that snippet.
 * It is read from the article, so the two cannot drift apart.
 */
export function shortVersion(slug: string, name: string): Subject {
  const article = `docs/deep-dives/${slug}.md`;
  const text = fs.readFileSync(fromRoot(article), "utf8");
  for (const { code } of snippetsOfMarkdown(text)) {
    const { statements } = parse(prepareSnippet(code));
    const end = statements.findIndex(
      (node) => ts.isTypeAliasDeclaration(node) && node.name.text === name,
    );
    if (end < 0) continue;
    return {
      name,
      declaration: withDependencies(name, statements.slice(0, end + 1)),
    };
  }
  throw new Error(`No snippet of ${article} declares ${name}.`);
}
