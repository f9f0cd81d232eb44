import path from "node:path";
import { readExports, slugOf } from "../../tools/declarations/exports.js";
import { copyTagsOf } from "../../tools/reference/copy-tags.js";

/** A set of exports that the site serves as one file. */
export interface Offer {
  /** Its place under `r/` and `copies/`, without an extension. */
  readonly id: string;
  readonly names: readonly string[];
}

function offerOf(name: string): Offer {
  return { id: slugOf(name), names: [name] };
}

export function offersOfExports(): Offer[] {
  return readExports().map(({ name }) => offerOf(name));
}

/**
 * What a page's `<CopyTypes>` tags offer. A set of several types is named after
 * the page, so that its address stays the same when the set grows.
 */
export function offersOfPage(page: string, markdown: string): Offer[] {
  const stem = page.replace(/\.md$/, "");
  let sets = 0;
  return copyTagsOf(markdown).map((names) => {
    const [first, second] = names;
    if (first !== undefined && second === undefined) return offerOf(first);
    const folder = stem.includes("/") ? "" : "pages/";
    return { id: `${folder}${stem}${++sets > 1 ? `-${sets}` : ""}`, names };
  });
}

export function fileNameOf({ id }: Offer): string {
  return `${path.posix.basename(id)}.ts`;
}

/** The address of the copy, from the site's base. */
export function copyPathOf({ id }: Offer): string {
  return `copies/${id}.ts`;
}

/** The address of the shadcn registry item, from the site's base. */
export function registryPathOf({ id }: Offer): string {
  return `r/${id}.json`;
}
