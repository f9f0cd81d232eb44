import { defineConfig } from "vitepress";
import { fromRoot } from "../tools/paths.js";
import { codeTheme } from "./site/code-theme.js";
import { furtherStudy, guide, headlines } from "./site/contents.js";
import { baseOf, excludedPages } from "./site/environment.js";
import { deadLinksOf } from "./site/links.js";
import { search } from "./site/search.js";
import { twoslashMarkdown, twoslashRenderer } from "./twoslash/index.js";

const base = baseOf(process.env.DOCS_BASE);
const excluded = excludedPages(process.env.DOCS_PAGES);
const isPartial = Boolean(process.env.DOCS_PAGES);

export default defineConfig({
  title: "type-anatomy",
  description: "Hard TypeScript types, taken apart, proven and ready to copy.",
  lang: "en",
  base,
  srcDir: "docs",
  srcExclude: excluded,
  cleanUrls: true,
  ignoreDeadLinks: isPartial,
  // Every article is in the sidebar, so prefetching would load the whole site.
  router: { prefetchLinks: false },
  head: [
    ["link", { rel: "icon", type: "image/svg+xml", href: `${base}logo.svg` }],
  ],

  markdown: {
    theme: codeTheme,
    languages: ["ts"],
    codeTransformers: [twoslashRenderer],
    config(md) {
      twoslashMarkdown(md);
    },
  },

  vite: {
    publicDir: fromRoot(".vitepress/public"),
    plugins: [],
  },

  themeConfig: {
    logo: { src: "/logo.svg", alt: "", width: 28, height: 28 },
    search,
    outline: [2, 3],
    nav: [
      {
        text: "Guide",
        link: "/guide/getting-started",
        activeMatch: "^/guide/",
      },
      {
        text: "Deep dives",
        link: "/deep-dives/methods",
        activeMatch: "^/deep-dives/",
      },
      { text: "Reference", link: "/reference/", activeMatch: "^/reference/" },
      { text: "Playground", link: "/playground" },
    ],
    sidebar: {
      "/": [
        { text: "Guide", items: guide },
        { text: "The five types", items: headlines },
        { text: "Further study", items: furtherStudy },
      ],
    },
  },

  buildEnd({ outDir, site }) {
    const dead = isPartial ? [] : deadLinksOf(outDir, site.base);
    if (dead.length > 0) throw new Error(`Dead links:\n${dead.join("\n")}`);
  },
});
