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
        // The top of the page that is named after the term comes first. This
        // function is sent to the browser as text, so it uses nothing outside.
        boostDocument: (id: string, term, stored) => {
          const slug = /([^/#]*)(?:#|$)/.exec(id)?.[1] ?? "";
          const isTop = (stored?.titles as string[]).length === 0;
          return isTop && slug.replaceAll("-", "") === term ? 50 : 1;
        },
      },
    },
  },
};
