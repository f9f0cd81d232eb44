import type { DefaultTheme } from "vitepress";

const fence = /^[ \t]*(`{3,}|~{3,})[^]*?^[ \t]*\1[ \t]*$/gm;
const component = /^<[A-Z]\w*[^\n]*\/>$/gm;
const movedLink = /^<a class="moved".*$/gm;

export const search: DefaultTheme.Config["search"] = {
  provider: "local",
  options: {
    // The detailed view would load and mount every page that matches.
    detailedView: false,
    // Prose alone is indexed, so that indexing compiles nothing.
    async _render(source, env, md) {
      const prose = source.replace(fence, "").replace(component, "");
      return (await md.renderAsync(prose, env)).replace(movedLink, "");
    },
    miniSearch: {
      searchOptions: {
        // These functions are sent to the browser as text, so they use nothing
        // from outside.
        tokenize: (query: string) => {
          const words = query
            .toLowerCase()
            // An editor shows "ts(2589)", and the pages say "TS2589".
            .replace(/\b(?:ts\W*)?(\d{4,5})\b/g, "ts$1 $1")
            .split(/[\s\p{P}]+/u)
            .filter(Boolean);
          // "union to array" may be one name, and other libraries have their own.
          const name = words.join("").replace("uniontotuple", "uniontoarray");
          return [...new Set([...words, name])];
        },
        // The top of the page that is named after the term comes first, and for
        // an error's code, the page that says what to do about it.
        boostDocument: (id: string, term, stored) => {
          const slug = /([^/#]*)(?:#|$)/.exec(id)?.[1] ?? "";
          if (slug === "debugging" && /^ts\d+$/.test(term)) return 50;
          const isTop = (stored?.titles as string[]).length === 0;
          return isTop && slug.replaceAll("-", "") === term ? 50 : 1;
        },
      },
    },
  },
};
