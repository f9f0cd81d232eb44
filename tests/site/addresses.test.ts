import fs from "node:fs";
import { createMarkdownRenderer, disposeMdItInstance } from "vitepress";
import { afterEach, expect, test } from "vitest";
import { addressesOf } from "../../.vitepress/site/environment.js";
import { fillPlaceholders } from "../../.vitepress/site/placeholders.js";
import { sharingTags } from "../../.vitepress/site/sharing.js";
import { sourceOf } from "../../.vitepress/site/source-link.js";
import { readExports } from "../../tools/declarations/exports.js";
import { fromRoot } from "../../tools/paths.js";

afterEach(disposeMdItInstance);

const repository = "https://github.com/owner/repo";

test.each(["https://owner.github.io/repo/", "https://types.example/"])(
  "canonical addresses under %s are those that the site links to",
  (home) => {
    const site = { title: "Site", description: "About" };
    const canonicalOf = (relativePath: string) =>
      sharingTags({ ...site, relativePath }, site, new URL(home))[0]?.[1].href;
    const pages = ["index.md", "reference/index.md", "guide/by-index.md"];
    expect(pages.map(canonicalOf)).toEqual(
      ["", "reference/", "guide/by-index"].map((path) => home + path),
    );
  },
);

test("a reference page's source is the file that names its export", () => {
  for (const { name, slug } of readExports()) {
    const url = sourceOf(`reference/${slug}.md`, repository);
    const file = url.replace(`${repository}/blob/main/`, "");
    expect(file).toMatch(/^types\//);
    expect(fs.readFileSync(fromRoot(file), "utf8")).toContain(name);
  }
  expect(sourceOf("reference/index.md", repository)).toBe(
    `${repository}/tree/main/types`,
  );
});

test.each([
  [{}, "git+<repository-url> <this site>/r/a.json\n"],
  [
    { DOCS_URL: "https://types.example", DOCS_REPOSITORY: repository },
    `git+${repository}.git https://types.example/r/a.json\n`,
  ],
])("with %j, a command reads %j", async (environment, expected) => {
  const md = await createMarkdownRenderer(fromRoot("docs"), {
    highlight: () => "",
    config(md) {
      fillPlaceholders(md, addressesOf(environment));
    },
  });
  const source = "```sh\ngit+<repository-url> <this site>/r/a.json\n```";
  expect(md.parse(source, {})[0]?.content).toBe(expected);
});
