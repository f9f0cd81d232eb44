import type { Plugin } from "vitepress";

const repairs: readonly (readonly [fault: RegExp, mended: string])[] = [
  // The box is a dialog, not a button that holds other controls.
  [
    /role="button"[^>]*?aria-haspopup="listbox"/,
    'role="dialog" aria-modal="true"',
  ],
  // The link is the option, and is named by its own text.
  [
    /(:id="'localsearch-item-' \+ index"[^>]*?role="option")\s*>\s*<a/,
    'role="none"><a $1',
  ],
  [/:aria-label="\[\.\.\.p\.titles, p\.title\]\.join\(' > '\)"/, ""],
  [/class="title-icon"/, '$& aria-hidden="true"'],
  // A key that is drawn as an icon needs a role to carry its label.
  [/<kbd(?= :aria-label)/g, '<kbd role="img"'],
];

/** Mends the ARIA roles of VitePress's search box, which fail axe as shipped. */
export function mendSearchRoles(): Plugin {
  return {
    name: "type-anatomy:search-roles",
    enforce: "pre",
    transform: {
      filter: { id: /VPLocalSearchBox\.vue$/ },
      handler: (source) =>
        repairs.reduce((text, [fault, mended]) => {
          if (text.search(fault) >= 0) return text.replace(fault, mended);
          throw new Error(
            `VitePress's search box no longer has ${String(fault)}. Update .vitepress/site/search-roles.ts.`,
          );
        }, source),
    },
  };
}
