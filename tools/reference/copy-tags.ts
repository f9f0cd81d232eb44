const fence = /^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1[ \t]*$/gm;
const tag = /^<CopyTypes\s+names="([^"]*)"\s*\/>[ \t]*\r?$/gm;

/** The names in each `<CopyTypes names="A B" />` that stands on its own lines. */
export function copyTagsOf(markdown: string): string[][] {
  return Array.from(
    markdown.replace(fence, "").matchAll(tag),
    ([, names = ""]) => names.split(/\s+/).filter(Boolean),
  );
}
