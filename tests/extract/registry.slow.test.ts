import { execFile } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { promisify } from "node:util";
import { strFromU8, unzipSync } from "fflate";
import { describe, expect, onTestFinished, test } from "vitest";
import { siteFilesOf } from "../../.vitepress/copy/files.js";
import { offersOfExports, offersOfPage } from "../../.vitepress/copy/offers.js";
import { runProject } from "../../tools/compiler/run.js";
import { extract } from "../../tools/extract/extract.js";
import { filesOf } from "../../tools/extract/files.js";
import { fromRoot } from "../../tools/paths.js";
import { emptyProject, temporaryFolder } from "./fixture.js";

const ofDeepDives = fs
  .readdirSync(fromRoot("docs/deep-dives"))
  .flatMap((name) => {
    const page = `deep-dives/${name}`;
    return offersOfPage(page, fs.readFileSync(fromRoot("docs", page), "utf8"));
  });
const offers = [
  ...offersOfExports(),
  ...ofDeepDives,
  ...offersOfPage("deep-dives/pair.md", `<CopyTypes names="Model Entity" />`),
];
const files = siteFilesOf(offers, "/base/");
const testPackages = ["@standard-schema/spec", "expect-type", "vitest"];

/** Serves the registry under /base/ on loopback, and notes every other request. */
async function serve() {
  const others: string[] = [];
  const server = http.createServer(({ url = "" }, response) => {
    // A static host ignores the query that a search sends.
    const file = files.get(url.replace(/^\/base\/|\?.*/g, ""));
    if (!file) others.push(url);
    response.writeHead(file ? 200 : 404, {
      "Content-Type": "application/json",
    });
    response.end(file?.read() ?? "{}");
  });
  server.on("connect", ({ url = "" }, socket) => {
    others.push(url);
    socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  return { origin: `http://127.0.0.1:${port}`, others };
}

/** The real client in the folder `project`, with the registry that it may reach. */
async function clientIn(project: string) {
  const { origin, others } = await serve();
  const bin = temporaryFolder({ npm: `#!/bin/sh\necho "$@" >> npm.log\n` });
  fs.chmodSync(path.join(bin, "npm"), 0o755);
  const client = fromRoot("node_modules/shadcn/dist/index.js");
  async function shadcn(...args: string[]): Promise<string> {
    const { stdout } = await promisify(execFile)(
      process.execPath,
      [client, ...args],
      {
        cwd: project,
        timeout: 120_000,
        // Left alone, the client may ask ui.shadcn.com for its own registry, and
        // has npm install dependencies. Here it can reach only our server.
        env: {
          PATH: bin,
          HOME: bin,
          REGISTRY_URL: `${origin}/shadcn`,
          HTTP_PROXY: origin,
          HTTPS_PROXY: origin,
          NO_PROXY: new URL(origin).host,
        },
      },
    );
    expect(others).toEqual([]);
    return stdout;
  }
  return {
    shadcn,
    urlOf: (item: string) => `${origin}/base/r/${item}.json`,
    read: (file: string) => fs.readFileSync(path.join(project, file), "utf8"),
  };
}

const plainProject = {
  "package.json": `{ "name": "app", "private": true }`,
  "tsconfig.json": `{ "compilerOptions": { "strict": true } }`,
};

// The stand-in for npm is a shell script.
describe.skipIf(process.platform === "win32")("the shadcn client", () => {
  test("adds copies to a plain TypeScript project", async () => {
    const { shadcn, urlOf, read } = await clientIn(
      temporaryFolder(plainProject),
    );
    const items = ["union-to-array", "infer-dictionary", "deep-dives/pair"];
    await shadcn("add", ...items.map(urlOf));

    expect(read("types/union-to-array.ts")).toBe(extract(["UnionToArray"]));
    expect(read("types/infer-dictionary.ts")).toBe(
      extract(["InferDictionary"]),
    );
    expect(read("types/pair.ts")).toBe(extract(["Model", "Entity"]));
    expect(read("npm.log")).toMatch(
      /^install .*@standard-schema\/spec@\^1\S*\n$/,
    );
  });

  test("adds a copy with tests, which pass until the copy is broken", async () => {
    const project = emptyProject({}, testPackages, {});
    const { shadcn, urlOf, read } = await clientIn(project);
    await shadcn("add", urlOf("union-to-array-with-tests"));

    const expected = filesOf(["UnionToArray"], { withTests: true }).files;
    for (const [name, text] of Object.entries(expected)) {
      expect(read(`types/${name}`)).toBe(text);
    }
    expect(read("npm.log")).toMatch(/^install .*-D -- expect-type vitest\n$/);
    expect(await runProject("7.1", project)).toMatchObject({
      ok: true,
      output: "",
    });

    fs.writeFileSync(
      path.join(project, "types/union-to-array.ts"),
      read("types/union-to-array.ts").replace(
        "export type UnionToArray<",
        "export type UnionToArray<Union> = Union[];\nexport type Former<",
      ),
    );
    const { output } = await runProject("7.1", project);
    expect(output).toMatch(/union-to-array\.test-d\.ts.*TS2344/);
  });

  test("leaves alone the Vitest that a project has", async () => {
    const project = temporaryFolder({
      ...plainProject,
      "package.json": `{ "devDependencies": { "vitest": "^3.0.0" } }`,
    });
    const { shadcn, urlOf, read } = await clientIn(project);
    await shadcn("add", urlOf("union-to-array-with-tests"));
    expect(read("npm.log")).toMatch(/^install .*-D -- expect-type\n$/);
  });

  test("lists the index, and adds what a search of it finds", async () => {
    const { shadcn, urlOf, read } = await clientIn(
      temporaryFolder(plainProject),
    );
    async function search(...args: string[]) {
      const json = await shadcn("search", urlOf("registry"), "--json", ...args);
      return JSON.parse(json) as {
        items: { name: string; addCommandArgument: string }[];
        pagination: { total: number };
      };
    }

    const { pagination } = await search("--limit", "1");
    expect(pagination.total).toBe(new Set(offers.map(({ id }) => id)).size * 2);

    const { items } = await search("--query", "pair", "--limit", "5");
    const found = items.find(({ name }) => name === "deep-dives/pair");
    await shadcn("add", found?.addCommandArgument ?? "");
    expect(read("types/pair.ts")).toBe(extract(["Model", "Entity"]));
  });
});

// The tests of single exports are compiled in copies.slow.test.ts.
test("each deep dive's archive passes its tests", async () => {
  const unpacked = ofDeepDives.flatMap(({ id }) => {
    const archive = files.get(`copies/${id}-with-tests.zip`)?.read();
    const entries = Object.entries(unzipSync(archive as Uint8Array));
    expect(entries.length, id).toBeGreaterThan(1);
    return entries.map(
      ([name, bytes]) => [`${id}/${name}`, strFromU8(bytes)] as const,
    );
  });
  const project = emptyProject(Object.fromEntries(unpacked), testPackages, {});
  expect(await runProject("7.1", project)).toMatchObject({
    ok: true,
    output: "",
  });
});
