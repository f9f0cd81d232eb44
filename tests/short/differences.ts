import { snippetsOfMarkdown } from "../../tools/snippets/find.js";
import { assertSame } from "../generated/batch.js";

/** One result that a deep dive's table of differences states. */
export interface Claim {
  /** The input and the column, for a message. */
  readonly title: string;
  /** A module that compiles only if the stated type is the result. */
  readonly source: string;
  /** The one error that it must have instead, such as `TS2589`. */
  readonly error: string | undefined;
}

function codeIn(cell: string): string[] {
  return Array.from(cell.matchAll(/(`+)(.+?)\1(?!`)/g), ([, , code = ""]) =>
    code.trim().replaceAll("\\|", "|"),
  );
}

/** A cell has one type, several of which any may be the result, or an error. */
function claimOf(
  title: string,
  setup: string,
  input: string,
  cell: string,
): Claim {
  const error = /\bTS\d+/.exec(cell)?.[0];
  const types = codeIn(cell);
  const [only] = types;
  if (!error && !only) throw new Error(`${title}: the cell states no result.`);
  const verdicts = types.map((type) => `Same<Result, ${type}>`).join(" | ");
  const check =
    types.length > 1
      ? `true satisfies ${verdicts};`
      : assertSame("Result", only ?? "Result");
  return {
    title,
    error,
    source: `${setup}\ntype Result = ${input};\n${check}`,
  };
}

/**
 * The claims under "When you need more". Its table has the columns Input, Short
 * and Full, and the last code of an input is its type. The section's snippet, if
 * it has one, declares the names that the inputs use.
 */
export function claimsOf(name: string, markdown: string): Claim[] {
  const section = /^## When you need more\n[^]*?(?=^## |$(?![^]))/m.exec(
    markdown,
  );
  if (!section) throw new Error(`${name} has no section "When you need more".`);
  const declarations = snippetsOfMarkdown(section[0]).map(({ code }) => code);
  const rows = section[0].match(/^\|.*\|$/gm)?.slice(2) ?? [];
  return rows.flatMap((row) => {
    const [, about = "", short = "", full = ""] = row.split(/(?<!\\)\|/);
    const input = codeIn(about).at(-1) ?? "";
    if (short === full) throw new Error(`${input} is no difference.`);
    const cells = { "type-anatomy/short": short, "type-anatomy": full };
    return Object.entries(cells).map(([entry, cell]) => {
      const imports = `import type { ${name} } from "${entry}";`;
      const setup = [imports, ...declarations].join("\n");
      return claimOf(`${input} from ${entry}`, setup, input, cell);
    });
  });
}
