import fs from "node:fs";
import { expect, test } from "vitest";
import { lessons } from "../../.vitepress/site/contents.js";
import { fromRoot } from "../../tools/paths.js";
import { filesOf } from "../../tools/snippets/files.js";

const numberOf = (link: string): number =>
  lessons.findIndex((lesson) => lesson.link === link) + 1;

test.for(lessons)("$link has its number, and leads on", ({ text, link }) => {
  const page = fs.readFileSync(fromRoot(`docs${link}.md`), "utf8");
  const number = numberOf(link);
  expect(text).toMatch(new RegExp(`^${number}\\. `));
  expect(page).toContain(`description: Lesson ${number}. `);
  const next = lessons[number]?.link ?? "/deep-dives/methods";
  expect(page.split("## Read on")[1]).toContain(`](${next})`);
});

test("a link that gives a lesson's number leads to that lesson", () => {
  const links = filesOf(fromRoot("docs")).flatMap((file) => [
    ...fs.readFileSync(file, "utf8").matchAll(/lesson (\d+)\]\(([^#)]+)/gi),
  ]);
  expect(links.length).toBeGreaterThan(0);
  const wrong = links.filter(
    ([, number, link = ""]) => Number(number) !== numberOf(link),
  );
  expect(wrong.map(([text]) => text)).toEqual([]);
});
