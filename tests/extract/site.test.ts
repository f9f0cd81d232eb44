import type { AddressInfo } from "node:net";
import { unzipSync } from "fflate";
import {
  createMarkdownRenderer,
  disposeMdItInstance,
  type SiteConfig,
} from "vitepress";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { createViteServer } from "vitest/node";
import { copyMarkdown, copyVite } from "../../.vitepress/copy/node.js";
import { repository } from "../../tools/declarations/project.js";
import { extract } from "../../tools/extract/extract.js";
import { fromRoot } from "../../tools/paths.js";
import { lines, temporaryFolder } from "./fixture.js";

const article = lines(
  `<CopyTypes names="UnionToArray" />`,
  "",
  "Write `<CopyTypes />`.",
  "",
  `<CopyTypes names="Model Entity" />`,
  "",
  `<CopyTypes names="Methods SyncKey" />`,
);

describe("the Markdown plugin", () => {
  afterAll(disposeMdItInstance);

  async function render(source: string) {
    const options = { highlight: () => "", config: copyMarkdown };
    const md = await createMarkdownRenderer(fromRoot("docs"), options);
    return md.renderAsync(source, { relativePath: "dives/a.md" });
  }

  test("gives each tag its addresses and size, and not the text", async () => {
    const html = await render(article);
    const summaries = Array.from(
      html.matchAll(/<CopyTypes :choices="(.*?)" \/>/g),
      ([, json = ""]): unknown =>
        JSON.parse(
          json
            .replaceAll("&quot;", '"')
            .replaceAll("&lt;", "<")
            .replaceAll("&gt;", ">"),
        ),
    );
    expect(summaries.flat()).toMatchObject([
      { label: "Short", copyPath: "copies/union-to-array-short.ts" },
      {
        label: "Full",
        copyPath: "copies/union-to-array.ts",
        registryPath: "r/union-to-array.json",
        bytes: Buffer.byteLength(extract(["UnionToArray"])),
        origin: "<this site>",
        withTests: {
          archivePath: "copies/union-to-array-with-tests.zip",
          registryPath: "r/union-to-array-with-tests.json",
          testFiles: 1,
          packages: ["expect-type", "vitest"],
        },
      },
      { fileName: "a.ts", registryPath: "r/dives/a.json" },
      { label: "Short", registryPath: "r/methods-short.json" },
      { fileName: "a-2.ts", registryPath: "r/dives/a-2.json" },
    ]);
    expect(html).not.toContain("export type");
  });

  test.each([
    [`<CopyTypes names="UnionToAray" />`, "Did you mean UnionToArray"],
    [`<CopyTypes names="" />`, "Name at least one export"],
    [`<CopyTypes name="Model" />`, `write <CopyTypes names="A B" />`],
    [`See <CopyTypes names="Model" />.`, "on a line of its own"],
  ])("refuses %s", async (source, message) => {
    await expect(render(source)).rejects.toThrow(message);
  });
});

test("the development server serves copies under its base, and follows edits", async () => {
  const srcDir = temporaryFolder({ "dives/a.md": article });
  const server = await createViteServer({
    vitepress: { srcDir, pages: ["dives/a.md"] } as SiteConfig,
    configFile: false,
    root: srcDir,
    base: "/sub/",
    logLevel: "silent",
    plugins: [copyVite("/sub/")],
    server: { host: "127.0.0.1", port: 0, watch: null, ws: false },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const { port } = server.httpServer?.address() as AddressInfo;
  const get = (file: string) => fetch(`http://127.0.0.1:${port}/sub/${file}`);

  expect(await (await get("copies/dives/a.ts")).text()).toBe(
    extract(["Model", "Entity"]),
  );
  expect(await (await get("r/methods.json?fresh")).json()).toMatchObject({
    files: [{ content: extract(["Methods"]) }],
  });
  const archive = await (
    await get("copies/methods-with-tests.zip")
  ).arrayBuffer();
  expect(Object.keys(unzipSync(new Uint8Array(archive)))).toEqual([
    "methods.ts",
    "methods.test-d.ts",
  ]);
  expect((await get("r/nothing.json")).status).toBe(404);

  const before = repository();
  server.watcher.emit("change", fromRoot("docs/index.md"));
  expect(repository() === before).toBe(true);
  server.watcher.emit("change", fromRoot("types/index.d.ts"));
  expect(repository() === before).toBe(false);
});
