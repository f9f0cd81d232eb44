import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { siteFilesOf } from "../../.vitepress/copy/files.js";
import { offersOfExports, offersOfPage } from "../../.vitepress/copy/offers.js";
import type { RegistryItem } from "../../.vitepress/copy/registry.js";
import { preferShort, readExports } from "../../tools/declarations/exports.js";
import { extract } from "../../tools/extract/extract.js";

const files = siteFilesOf(
  [
    ...offersOfExports(),
    ...offersOfPage("deep-dives/pair.md", `<CopyTypes names="Model Entity" />`),
  ],
  "https://site.example/",
);

const jsonAt = (file: string): unknown =>
  JSON.parse(String(files.get(file)?.read()));

test("every export has a registry item with its content", () => {
  for (const { name, slug } of readExports()) {
    expect(jsonAt(`r/${slug}.json`)).toMatchObject({
      name: slug,
      type: "registry:item",
      files: [
        {
          path: `types/${slug}.ts`,
          type: "registry:file",
          target: `~/types/${slug}.ts`,
          content: extract([name]),
        },
      ],
    });
  }
});

test("a short version has items of its own, which the index lists", () => {
  const content = extract(["Methods"], preferShort());
  expect(jsonAt("r/methods-short.json")).toMatchObject({
    files: [{ target: "~/types/methods-short.ts", content }],
  });
  expect(files.get("copies/methods-short.ts")?.read()).toBe(content);
  const { items } = jsonAt("r/registry.json") as { items: RegistryItem[] };
  expect(items.map(({ name }) => name)).toContain("methods-short-with-tests");
});

test("a set's archive and item hold the same files, with tests that import the set", () => {
  const archive = files.get("copies/deep-dives/pair-with-tests.zip")?.read();
  const unpacked = Object.entries(unzipSync(archive as Uint8Array)).map(
    ([name, bytes]) => ({
      target: `~/types/${name}`,
      content: strFromU8(bytes),
    }),
  );
  expect(unpacked[0]?.target).toBe("~/types/pair.ts");
  expect(unpacked[1]?.target).toBe("~/types/pair.model.test-d.ts");
  expect(unpacked[1]?.content).toContain('from "./pair.js"');
  expect(jsonAt("r/deep-dives/pair-with-tests.json")).toMatchObject({
    devDependencies: ["expect-type", "vitest"],
    files: unpacked,
  });
});

test("the index names every item by its address, without the content", () => {
  const index = jsonAt("r/registry.json") as { items: RegistryItem[] };
  expect(index).toMatchObject({
    name: "type-anatomy",
    homepage: "https://site.example/",
  });
  expect(
    ["registry", ...index.items.map(({ name }) => name)].map(
      (name) => `r/${name}.json`,
    ),
  ).toEqual([...files.keys()].filter((file) => file.startsWith("r/")));
  expect(JSON.stringify(index)).not.toContain('"content"');
});

test.each(["registry", "model-with-tests"])(
  "an export at %s cannot replace another file",
  (id) => {
    const offers = ["model", id].map((id) => ({ id, names: ["Model"] }));
    expect(() => siteFilesOf(offers, "/")).toThrow(
      `Two files would be at r/${id}.json`,
    );
  },
);
