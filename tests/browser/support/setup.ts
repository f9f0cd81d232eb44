import { execSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import sirv from "sirv";
import type { TestProject } from "vitest/node";
import { fromRoot, root } from "../../../tools/paths.js";
import { browserFlags } from "./launch.js";

declare module "vitest" {
  interface ProvidedContext {
    site: { url: string; folder: string };
    browserFlags: string[];
  }
}

/** Builds the site for a sub-path, where a link that forgets the base breaks. */
function build(): string {
  const folder = ".scratch/browser-site";
  execSync(`npm run docs:build -- --outDir ${folder}`, {
    cwd: root,
    env: { ...process.env, DOCS_BASE: "/type-anatomy/" },
    stdio: "inherit",
  });
  return fromRoot(folder);
}

/** The path that a build was made for, read from the address of its icon. */
function baseOfBuild(folder: string): string {
  const file = path.join(folder, "404.html");
  const html = fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "";
  const base = /href="([^"]*\/)logo\.svg"/.exec(html)?.[1];
  if (!base) throw new Error(`${folder} holds no build of the site.`);
  return base;
}

/** Serves `folder` as a static host does, and nothing outside `base`. */
function serve(folder: string, base: string): http.Server {
  const files = sirv(folder, { dev: true, etag: true });
  return http.createServer((request, response) => {
    const notFound = (): void => {
      response.writeHead(404, { "content-type": "text/html" });
      response.end(fs.readFileSync(path.join(folder, "404.html")));
    };
    if (request.url?.startsWith(base)) {
      request.url = request.url.slice(base.length - 1);
      files(request, response, notFound);
    } else notFound();
  });
}

/** Serves the build in `DOCS_DIST`, or else a new one, for the length of a run. */
export default async function setup(project: TestProject): Promise<() => void> {
  project.provide("browserFlags", await browserFlags());
  const { DOCS_DIST } = process.env;
  const folder = DOCS_DIST ? path.resolve(DOCS_DIST) : build();
  const base = baseOfBuild(folder);
  const server = serve(folder, base).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  project.provide("site", { url: `http://127.0.0.1:${port}${base}`, folder });
  return () => {
    server.closeAllConnections();
    server.close();
  };
}
