import path from "node:path";
import {
  findExports,
  preferShort,
  readExports,
  shortVersionOf,
  slugOf,
} from "../../tools/declarations/exports.js";
import { repository, type Project } from "../../tools/declarations/project.js";
import { copyOf } from "../../tools/extract/extract.js";
import { filesOf, type CopiedFiles } from "../../tools/extract/files.js";
import { importedFromPackage } from "../../tools/extract/module-uses.js";
import { copyTagsOf } from "../../tools/reference/copy-tags.js";

/** A set of exports that the site serves as one file. */
export interface Offer {
  /** Its place under `r/` and `copies/`, without an extension. */
  readonly id: string;
  readonly names: readonly string[];
  readonly isShort?: boolean;
  /** Those of `names` that are here only for the example of the first. */
  readonly companions?: readonly string[];
}

function offerOf(name: string): Offer {
  return { id: slugOf(name), names: [name] };
}

/** One type, with the others that its examples import and its copy lacks. */
function withCompanions({ id, names }: Offer): Offer[] {
  const [item, ...others] = findExports(names);
  if (!item || others.length > 0) return [];
  const { exports } = copyOf(names);
  const companions = [
    ...new Set(
      item.examples
        .flatMap(({ blocks }) => blocks)
        .flatMap(importedFromPackage),
    ),
  ].filter((name) => !exports.includes(name));
  return companions.length === 0
    ? []
    : [
        {
          id: `${id}-with-companions`,
          names: [...names, ...companions],
          companions,
        },
      ];
}

/** What a panel lets the reader choose from, the smallest first. */
export function choicesOf(full: Offer): Offer[] {
  const short = full.names
    .flatMap((name) => shortVersionOf(name) ?? [])
    .map(({ slug, name }) => ({ id: slug, names: [name], isShort: true }));
  return [...short, full, ...withCompanions(full)];
}

export function offersOfExports(): Offer[] {
  return readExports().flatMap(({ name }) => choicesOf(offerOf(name)));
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

/** The name of the copy's file, without `.ts`. A set never takes that of one type. */
export function stemOf({ id }: Offer): string {
  const stem = path.posix.basename(id);
  const isTaken =
    stem !== id && readExports().some(({ slug }) => slug === stem);
  return isTaken ? `${stem}-set` : stem;
}

/** The package, with the offer's names standing for the right versions. */
export function sourceOf({ isShort }: Offer): Project {
  return isShort ? preferShort() : repository();
}

/** An offer comes in two forms: the copy alone, and the copy with its tests. */
export interface Form extends Offer {
  readonly withTests: boolean;
}

/** Its name in the shadcn registry. */
export function itemNameOf({ id, withTests }: Form): string {
  return withTests ? `${id}-with-tests` : id;
}

/** The address of the download, from the site's base. */
export function downloadPathOf(form: Form): string {
  return `copies/${itemNameOf(form)}.${form.withTests ? "zip" : "ts"}`;
}

/** The address of the shadcn registry item, from the site's base. */
export function registryPathOf(form: Form): string {
  return `r/${itemNameOf(form)}.json`;
}

/** What a reader gets in this form. */
export function contentsOf(form: Form): CopiedFiles {
  const { names, withTests } = form;
  return filesOf(names, { withTests, stem: stemOf(form) }, sourceOf(form));
}
