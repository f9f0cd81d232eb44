import type { HeadConfig, PageData, SiteData } from "vitepress";

/** A page's canonical address, and the tags from which a social card is drawn. */
export function sharingTags(
  page: Pick<PageData, "relativePath" | "title" | "description">,
  site: Pick<SiteData, "title" | "description">,
  home: URL,
): HeadConfig[] {
  const path = page.relativePath.replace(/(?:(?<=^|\/)index)?\.md$/, "");
  const url = new URL(path, home).href;
  const openGraph = {
    type: path === "" ? "website" : "article",
    site_name: site.title,
    title: page.title || site.title,
    description: page.description || site.description,
    url,
    image: new URL("social-card.png", home).href,
    "image:alt": site.description,
  };
  return [
    ["link", { rel: "canonical", href: url }],
    ...Object.entries(openGraph).map(([name, content]): HeadConfig => [
      "meta",
      { property: `og:${name}`, content },
    ]),
    ["meta", { name: "twitter:card", content: "summary_large_image" }],
  ];
}
