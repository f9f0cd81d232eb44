import fs from "node:fs";
import path from "node:path";
import type { Plugin } from "vitepress";
import { assets, publish } from "./assets.js";
import { patchedCompiler } from "./compiler.js";
import { packageFiles, packMakers } from "./packs.js";

const packsId = "virtual:live-packs";

/** Serves, or writes, the files that only some pages fetch. */
export function liveVite(): Plugin[] {
  return [
    {
      name: "type-anatomy:live",
      config: () => ({
        worker: {
          format: "es",
          plugins: () => [patchedCompiler()],
          // The compiler's licence asks that its notice, and ours, stay with it.
          rolldownOptions: { output: { comments: { legal: true } } },
        },
        optimizeDeps: {
          rolldownOptions: { plugins: [patchedCompiler()] },
          // Found later, any of these would reload the page under the reader.
          include: [
            "@codemirror/autocomplete",
            "@codemirror/commands",
            "@codemirror/lang-javascript",
            "@codemirror/language",
            "@codemirror/lint",
            "@codemirror/state",
            "@codemirror/view",
            "@lezer/highlight",
            "comlink",
            "fastest-levenshtein",
            "lz-string",
            "typescript",
          ],
        },
      }),
      resolveId: (id) => (id === packsId ? `\0${packsId}` : undefined),
      load(id) {
        if (id !== `\0${packsId}`) return undefined;
        if (this.environment.name !== "client") return "export default {};";
        for (const file of packageFiles()) this.addWatchFile(file);
        const paths = Object.entries(packMakers).map(([name, make]) => [
          name,
          publish(name, make()),
        ]);
        return `export default ${JSON.stringify(Object.fromEntries(paths))};`;
      },
      configureServer({ middlewares }) {
        middlewares.use(({ url = "" }, response, next) => {
          const text = assets.get(url.slice(url.lastIndexOf("assets/")));
          const type = url.endsWith(".css") ? "text/css" : "application/json";
          if (text === undefined) next();
          else response.setHeader("Content-Type", type).end(text);
        });
      },
      // Not emitted: VitePress takes the bundle's first CSS file for the site's sheet.
      writeBundle({ dir = "" }) {
        if (this.environment.name !== "client") return;
        for (const [name, text] of assets) {
          const file = path.join(dir, name);
          fs.mkdirSync(path.dirname(file), { recursive: true });
          fs.writeFileSync(file, text);
        }
      },
    },
  ];
}
