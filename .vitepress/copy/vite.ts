import fs from "node:fs";
import path from "node:path";
import type { Plugin, SiteConfig } from "vitepress";
import { forgetRepository } from "../../tools/declarations/project.js";
import { fromRoot } from "../../tools/paths.js";
import { siteFilesOf, type SiteFile } from "./files.js";
import { offersOfExports, offersOfPage } from "./offers.js";
import { releasedSets } from "./released-sets.js";

const sources = [fromRoot("types"), fromRoot("examples")];

function filesOfSite(
  site: SiteConfig | undefined,
  homepage: string,
): Map<string, SiteFile> {
  const ofPages = (site?.pages ?? []).flatMap((page) => {
    const file = path.join(site?.srcDir ?? "", page);
    return offersOfPage(page, fs.readFileSync(file, "utf8"));
  });
  return siteFilesOf(
    [...offersOfExports(), ...releasedSets, ...ofPages],
    homepage,
  );
}

function forgetIfSource(file: string): void {
  const isSource = sources.some((folder) => file.startsWith(folder + path.sep));
  if (isSource) forgetRepository();
}

/** Serves, and in a build writes, the copies and the shadcn registry. */
export function copyVite(homepage: string): Plugin {
  let site: SiteConfig | undefined;
  return {
    name: "type-anatomy:copy",

    configResolved(config) {
      site = config.vitepress;
    },

    configureServer({ config: { base }, middlewares, watcher }) {
      watcher.add(sources);
      // First in line, so that a page which is rendered again sees the change.
      for (const event of ["add", "change", "unlink"]) {
        watcher.prependListener(event, forgetIfSource);
      }
      middlewares.use(({ url = "" }, response, next) => {
        const [pathname = ""] = url.split("?");
        const wanted = pathname.startsWith(base)
          ? pathname.slice(base.length)
          : "";
        if (!/^(r|copies)\//.test(wanted)) {
          next();
          return;
        }
        const file = filesOfSite(site, homepage).get(wanted);
        const body = file?.read() ?? `There is no ${wanted}.\n`;
        response.writeHead(file ? 200 : 404, {
          "Content-Type": file?.type ?? "text/plain; charset=utf-8",
          "Cache-Control": "no-cache",
        });
        response.end(body);
      });
    },

    generateBundle() {
      if (this.environment.config.consumer !== "client") return;
      for (const [fileName, { read }] of filesOfSite(site, homepage)) {
        this.emitFile({ type: "asset", fileName, source: read() });
      }
    },
  };
}
