import { createMarkdownRenderer } from "vitepress";
import { expect, test } from "vitest";
import { codeTheme } from "../../.vitepress/site/code-theme.js";
import {
  twoslashMarkdown,
  twoslashRenderer,
} from "../../.vitepress/twoslash/index.js";
import { fromRoot } from "../../tools/paths.js";

const md = await createMarkdownRenderer(fromRoot("docs"), {
  theme: codeTheme,
  codeTransformers: [twoslashRenderer],
  config: twoslashMarkdown,
});

const render = (...lines: string[]): Promise<string> =>
  md.renderAsync(lines.join("\n"), { path: fromRoot("docs/page.md") });

test("a page fails with the file and line of each fault", async () => {
  const rendering = render(
    "---",
    "description: A page.",
    "---",
    "",
    "```ts",
    "type One = 1;",
    "```",
    "```ts twoslash",
    "// @errors: 2322",
    "type One = Missing;",
    "```",
  );
  await expect(rendering).rejects.toThrow(
    [
      'docs/page.md:5: Every TypeScript block is checked: open it with "ts twoslash".',
      "docs/page.md:9: Error TS2322 is declared, but does not occur.",
      "docs/page.md:10: Undeclared error TS2304: Cannot find name 'Missing'.",
    ].join("\n"),
  );
});

test("a result stands after its line, as text and in full", async () => {
  const tags = Array.from({ length: 200 }, (_, index) => `"<b>${index}"`);
  const html = await render(
    "```ts twoslash",
    `type Hidden = [${tags.join()}];`,
    "// ---cut---",
    "type Shown = [...Hidden];",
    "//   ^?",
    "type Next = 1;",
    "```",
  );
  const code = /<code>([^]*)<\/code>/.exec(html)?.[1] ?? "";
  expect(code.replace(/<[^>]*>/g, "").replace(/&#x3C;|&lt;/g, "<")).toBe(
    `type Shown = [...Hidden];\nResult: type Shown = [${tags.join(", ")}]type Next = 1;`,
  );
});
