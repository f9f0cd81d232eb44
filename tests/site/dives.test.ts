import fs from "node:fs";
import { describe, expect, test } from "vitest";
import { furtherStudy, headlines } from "../../.vitepress/site/contents.js";
import { readExports } from "../../tools/declarations/exports.js";
import { parse, topLevelNames } from "../../tools/compiler/syntax.js";
import { fromRoot } from "../../tools/paths.js";
import { snippetsOfMarkdown } from "../../tools/snippets/find.js";
import { prepareLines, sourceOf } from "../../tools/snippets/prepare.js";

const wordLimit = 1800;

/** A page as written, and its prose and code as the reader sees them. */
function readPage(link: string) {
  const markdown = fs.readFileSync(fromRoot(`docs${link}.md`), "utf8");
  const snippets = snippetsOfMarkdown(markdown).map(({ code }) =>
    prepareLines(code),
  );
  const shown = snippets.flat().filter(({ isHidden }) => !isHidden);
  return {
    markdown,
    prose: markdown.replace(/^```[^]*?^```/gm, ""),
    code: sourceOf(shown),
    results: shown.map(({ stated = "" }) => stated).join(" "),
    declared: snippets.flatMap((lines) =>
      topLevelNames(parse(sourceOf(lines))),
    ),
  };
}

const wordsIn = (text: string): number => text.match(/\S+/g)?.length ?? 0;

describe.each(headlines)("$text", ({ text: name, link }) => {
  test(`has at most ${wordLimit} words, with its code`, () => {
    const { markdown, prose, code, results } = readPage(link);
    expect(wordsIn(markdown)).toBeLessThanOrEqual(wordLimit);
    expect(wordsIn(`${prose} ${code} ${results}`)).toBeLessThanOrEqual(
      wordLimit,
    );
  });

  test("ends with the short version, from its one source", () => {
    const { markdown, prose } = readPage(link);
    expect(prose.match(/(?<=^## ).*/gm)).toEqual([
      "Why",
      "How",
      "The short version",
      "Exercises",
      "When you need more",
      "Read on",
    ]);
    expect(markdown).toContain(
      `--bare ${link.replace("/deep-dives", "types/short")}.d.ts`,
    );
    expect(markdown).not.toMatch(new RegExp(`type (?:Short)?${name}<`));
  });

  test("links each difference to its cure", () => {
    const section = readPage(link).prose.split("## When you need more")[1];
    const rows = section?.match(/^\|.*/gm)?.slice(2) ?? [];
    expect(rows.length).toBeGreaterThan(0);
    expect(rows.filter((row) => !row.includes(`](${link}-in-full#`))).toEqual(
      [],
    );
  });
});

const exported = new Set(readExports().map(({ name }) => name));

test.for([...headlines, ...furtherStudy])(
  "$link introduces each type that its code names",
  ({ link }) => {
    const { prose, code, declared } = readPage(link);
    const has = (text: string, pattern: string): boolean =>
      new RegExp(`${pattern}\\b`).test(text);
    const strangers = [...new Set(declared)].filter(
      (name) =>
        /^[A-Z][a-z]/.test(name) &&
        !exported.has(name) &&
        has(code, `\\b${name}`) &&
        !has(code, `(?:type|interface|enum|infer|import type \\{) ${name}`) &&
        !has(prose, `\`${name}`),
    );
    expect(strangers).toEqual([]);
  },
);
