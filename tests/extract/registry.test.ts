import { execFile } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { siteFilesOf } from "../../.vitepress/copy/files.js";
import { offersOfExports, offersOfPage } from "../../.vitepress/copy/offers.js";
import { readExports } from "../../tools/declarations/exports.js";
import { extract } from "../../tools/extract/extract.js";
import { fromRoot } from "../../tools/paths.js";
import { temporaryFolder } from "./fixture.js";

const files = siteFilesOf([
  ...offersOfExports(),
  ...offersOfPage("deep-dives/pair.md", `<CopyTypes names="Model Entity" />`),
]);

test("every export has a registry item with its content", () => {
  for (const { name, slug } of readExports()) {
    expect(JSON.parse(files.get(`r/${slug}.json`)?.read() ?? "")).toMatchObject(
      {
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
      },
    );
  }
});

/** Serves the registry under /base/ on loopback, and notes every other request. */
async function serve() {
  const others: string[] = [];
  const server = http.createServer(({ url = "" }, response) => {
    const file = files.get(url.replace(/^\/base\//, ""));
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

// The stand-in for npm is a shell script.
test.skipIf(process.platform === "win32")(
  "the shadcn client adds copies to a plain TypeScript project",
  async () => {
    const { origin, others } = await serve();
    const project = temporaryFolder({
      "package.json": `{ "name": "app", "private": true }`,
      "tsconfig.json": `{ "compilerOptions": { "strict": true } }`,
    });
    const bin = temporaryFolder({ npm: `#!/bin/sh\necho "$@" >> npm.log\n` });
    fs.chmodSync(path.join(bin, "npm"), 0o755);

    const items = ["union-to-array", "infer-dictionary", "deep-dives/pair"];
    const urls = items.map((item) => `${origin}/base/r/${item}.json`);
    const client = fromRoot("node_modules/shadcn/dist/index.js");
    await promisify(execFile)(process.execPath, [client, "add", ...urls], {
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
    });

    const read = (file: string) =>
      fs.readFileSync(path.join(project, file), "utf8");
    expect(read("types/union-to-array.ts")).toBe(extract(["UnionToArray"]));
    expect(read("types/infer-dictionary.ts")).toBe(
      extract(["InferDictionary"]),
    );
    expect(read("types/pair.ts")).toBe(extract(["Model", "Entity"]));
    expect(read("npm.log")).toMatch(
      /^install .*@standard-schema\/spec@\^1\S*\n$/,
    );
    expect(others).toEqual([]);
  },
);
