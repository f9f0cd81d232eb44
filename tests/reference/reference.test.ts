import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readExports } from "../../tools/declarations/exports.js";
import { headlineTypes } from "../../tools/declarations/headline.js";
import { repository } from "../../tools/declarations/project.js";
import { deepDiveOf, readDeepDives } from "../../tools/reference/deep-dives.js";
import { generatedMark, referencePages } from "../../tools/reference/pages.js";
import { referenceSidebar } from "../../tools/reference/sidebar.js";
import { writeReference } from "../../tools/reference/write.js";
import { fixture, lines } from "../extract/fixture.js";

const files = {
  "types/index.d.ts": lines(
    "/**",
    " * Holds a `Value. Or` not. Any <b> or {{ x }} is text; see {@link Value},",
    " * `Tag`, [`Tag`](/elsewhere) and `BoxOf`.",
    " * @typeParam Value - What it holds.",
    " * @see The manual.",
    " * @example",
    " * ```ts",
    " * type One = BoxOf<{ a: `Tag` }>;",
    " * ```",
    " */",
    "export interface BoxOf<Value extends `a${string}`> {",
    "  /** The content. */",
    "  value?: Value;",
    "  /** Opens it.",
    "   * @defaultValue shut */",
    "  open(key: string, ...rest: 1[]): void;",
    "  plain: 1;",
    "}",
    "/** A tag. */",
    "export type Tag = {\n/** Its text. */\ntext: string } & {};",
    "/** A value. */",
    "export type Value = 1;",
  ),
  "types/extra/index.d.ts": `/** The spec. */\nexport type { Spec } from "spec";`,
  "docs/deep-dives/about.md": `# About\n\nBoxOf BoxOf\n\n\`\`\`md\n<CopyTypes names="BoxOf" />\n\`\`\`\n`,
  "docs/deep-dives/boxes.md": `# Boxes\n\n<CopyTypes names="BoxOf Value" />\n`,
};

test("a page is made from the declaration", () => {
  expect(referencePages(fixture(files))["box-of.md"]).toMatchInlineSnapshot(`
    "---
    # Generated from types/ by tools/reference. Edits here are lost.
    description: "Holds a Value. Or not."
    ---

    # BoxOf

    \`\`\`ts twoslash
    import type { BoxOf } from "kit";
    \`\`\`

    Holds a \`Value. Or\` not. Any &#60;b> or &#123;&#123; x }} is text; see \`Value\`,
    [\`Tag\`](/reference/tag), [\`Tag\`](/elsewhere) and \`BoxOf\`.

    **See:** The manual.

    Deep dive: [Boxes](/deep-dives/boxes)

    ## Type parameters

    - \`\` Value extends \`a\${string}\` \`\`: What it holds.

    ## Members

    - \`value?\`: The content.
    - \`open(key, ...rest)\`: Opens it.

      **Default value:** shut

    ## Example

    \`\`\`ts twoslash
    type One = BoxOf<{ a: \`Tag\` }>;
    \`\`\`

    ## Declaration

    \`\`\`ts twoslash
    // @source: types/index.d.ts BoxOf
    \`\`\`

    ## Copy

    <CopyTypes names="BoxOf" />
    "
  `);
});

test("the index lists each entry's exports", () => {
  expect(referencePages(fixture(files))["index.md"]).toMatchInlineSnapshot(`
    "---
    # Generated from types/ by tools/reference. Edits here are lost.
    description: "Every export of kit, by entry."
    ---

    # Reference

    Every export of kit, by entry.

    ## kit

    - [\`BoxOf\`](/reference/box-of): Holds a \`Value. Or\` not.
    - [\`Tag\`](/reference/tag): A tag.
    - [\`Value\`](/reference/value): A value.

    ## kit/extra

    - [\`Spec\`](/reference/spec): The spec.
    "
  `);
});

test("aliases have members, neighbours share an article, and re-exports name their package", () => {
  const pages = referencePages(fixture(files));
  expect(pages["tag.md"]).toContain("- `text`: Its text.");
  expect(pages["tag.md"]).toContain("[Boxes](/deep-dives/boxes)");
  expect(pages["spec.md"]).toContain("It is declared in `spec`");
  expect(pages["spec.md"]).not.toContain("Deep dive");
});

test("a type that no article mentions links to one whose types use it", () => {
  const project = fixture({
    "types/index.d.ts":
      "export type A = 1; export type B = [Part]; export type Part = 2;",
    "docs/deep-dives/first.md": `<CopyTypes names="A" />`,
    "docs/deep-dives/second.md": `<CopyTypes names="B" />`,
  });
  expect(referencePages(project)["part.md"]).toContain("(/deep-dives/second)");
});

test("two exports cannot share a page", () => {
  const project = fixture({
    ...files,
    "types/extra/index.d.ts": "export type Tag = 1;",
  });
  expect(() => referencePages(project)).toThrow(
    "Tag of kit/extra would replace tag.md.",
  );
});

test("generated files are replaced or removed, and others left", () => {
  const project = fixture({
    ...files,
    "docs/reference/tag.md": `${generatedMark}old`,
    "docs/reference/gone.md": `${generatedMark}old`,
    "docs/reference/notes.md": "mine",
  });
  writeReference(project);
  const folder = path.join(project.root, "docs/reference");
  const written = fs
    .readdirSync(folder)
    .map((name) => [name, fs.readFileSync(path.join(folder, name), "utf8")]);
  expect(Object.fromEntries(written)).toEqual({
    ...referencePages(project),
    "notes.md": "mine",
  });
});

test("a page that someone wrote stops the generator", () => {
  const project = fixture({ ...files, "docs/reference/tag.md": "mine" });
  expect(() => writeReference(project)).toThrow(
    "docs/reference/tag.md was not generated.",
  );
  const folder = path.join(project.root, "docs/reference");
  expect(fs.readdirSync(folder)).toEqual(["tag.md"]);
  expect(fs.readFileSync(path.join(folder, "tag.md"), "utf8")).toBe("mine");
});

test("the sidebar has every export, the headline types first", () => {
  const names = referenceSidebar().flatMap(({ items }) =>
    items.map(({ text }) => text),
  );
  expect(names.slice(0, 5)).toEqual(headlineTypes);
  expect(names.sort()).toEqual(
    readExports()
      .map(({ name }) => name)
      .sort(),
  );
});

test("every export has a deep dive, and a headline type has its own", () => {
  const articles = readDeepDives(repository());
  const misplaced = readExports().filter((item) => {
    const slug = deepDiveOf(item, articles)?.slug;
    return headlineTypes.includes(item.name) ? slug !== item.slug : !slug;
  });
  expect(misplaced.map(({ name }) => name)).toEqual([]);
});
