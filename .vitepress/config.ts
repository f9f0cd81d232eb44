import { defineConfig, type HeadConfig } from "vitepress";
import { packCommand } from "../cli/pack.js";
import { fromRoot } from "../tools/paths.js";
import { referenceSidebar } from "../tools/reference/sidebar.js";
import { copyMarkdown, copyVite } from "./copy/node.js";
import { liveMarkdown, liveVite } from "./live/node.js";
import { codeTheme } from "./site/code-theme.js";
import {
  companions,
  furtherStudy,
  guide,
  headlines,
  inFull,
  lessons,
} from "./site/contents.js";
import { addressesOf, excludedPages } from "./site/environment.js";
import { keepShortCodeWhole } from "./site/inline-code.js";
import { deadLinksOf } from "./site/links.js";
import { linkMovedSections } from "./site/moved.js";
import { fillPlaceholders } from "./site/placeholders.js";
import { mendSearchRoles } from "./site/search-roles.js";
import { search } from "./site/search.js";
import { sharingTags } from "./site/sharing.js";
import { sourceLink, sourceOf } from "./site/source-link.js";
import { twoslashMarkdown, twoslashRenderer } from "./twoslash/index.js";

const addresses = addressesOf(process.env);
const { base, site, repository } = addresses;
const excluded = excludedPages(process.env.DOCS_PAGES);
const isPartial = Boolean(process.env.DOCS_PAGES);

const everyExport = { text: "Every export", link: "/reference/" };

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
  ...(site && { sitemap: { hostname: site.href } }),

  // Tags in the front matter, unlike those of `transformHead`, follow the
  // reader from page to page.
  transformPageData(page, { siteConfig }) {
    const { frontmatter, relativePath } = page;
    if (repository) frontmatter.source = sourceOf(relativePath, repository);
    if (site) {
      const own = (frontmatter.head ?? []) as HeadConfig[];
      frontmatter.head = [...own, ...sharingTags(page, siteConfig.site, site)];
    }
  },

  markdown: {
    theme: codeTheme,
    languages: ["ts"],
    codeTransformers: [twoslashRenderer],
    config(md) {
      twoslashMarkdown(md);
      keepShortCodeWhole(md);
      fillPlaceholders(md, addresses);
      copyMarkdown(md, site?.origin);
      liveMarkdown(md, base);
      linkMovedSections(md, base);
    },
  },

  vite: {
    publicDir: fromRoot(".vitepress/public"),
    plugins: [copyVite(site?.href ?? base), liveVite(), mendSearchRoles()],
  },

  themeConfig: {
    logo: { src: "/logo.svg", alt: "", width: 28, height: 28 },
    search,
    outline: [2, 3],
    ...(repository && {
      editLink: sourceLink,
      socialLinks: [
        { icon: "github", link: repository, ariaLabel: "Repository" },
      ],
    }),
    notFound: {
      title: "No such page",
      quote: "Search for a type by its name, or start from the home page.",
      linkText: "Home",
      linkLabel: "Home",
    },
    nav: [
      { text: "Learn", link: "/learn/generics", activeMatch: "^/learn/" },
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
        { text: "Lessons", items: lessons },
        { text: "The five types", items: headlines },
        { text: "Look it up", items: companions },
        { text: "Guide", items: guide },
        { text: "When you need more", items: inFull },
        { text: "Further study", items: furtherStudy },
        { text: "Reference", items: [everyExport] },
      ],
      "/reference/": [
        { text: "Reference", items: [everyExport] },
        ...referenceSidebar(),
      ],
    },
  },

  buildEnd({ outDir }) {
    if (isPartial) return;
    packCommand(outDir);
    const dead = deadLinksOf(outDir, base);
    if (dead.length > 0) throw new Error(`Dead links:\n${dead.join("\n")}`);
  },
});
