import { strToU8, zipSync } from "fflate";
import type { Files } from "../../tools/compiler/scratch.js";
import { extract } from "../../tools/extract/extract.js";
import type { CopiedFiles } from "../../tools/extract/files.js";
import {
  contentsOf,
  downloadPathOf,
  registryPathOf,
  sourceOf,
  type Form,
  type Offer,
} from "./offers.js";
import { printIndex, printItem, registryItemOf } from "./registry.js";

export interface SiteFile {
  readonly type: string;
  readonly read: () => string | Uint8Array;
}

const json = "application/json; charset=utf-8";

function archiveOf(files: Files): Uint8Array {
  const entries = Object.entries(files).map(
    ([name, text]) => [name, strToU8(text)] as const,
  );
  // With a fixed date, the same files always give the same archive.
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0) });
}

/** The files that serve `offers`, by their path from the site's base. */
export function siteFilesOf(
  offers: readonly Offer[],
  homepage: string,
): Map<string, SiteFile> {
  // A page's offer of one type is that export's own, and a released set may grow.
  const distinct = new Map<string, Offer>();
  for (const offer of offers) {
    const lost = distinct
      .get(offer.id)
      ?.names.find((name) => !offer.names.includes(name));
    if (lost) throw new Error(`The address ${offer.id} has to keep ${lost}.`);
    distinct.set(offer.id, offer);
  }
  const forms = [...distinct.values()].flatMap((offer) =>
    [false, true].map((withTests): Form => ({ ...offer, withTests })),
  );

  const made = new Map<Form, CopiedFiles>();
  function contents(form: Form): CopiedFiles {
    const found = made.get(form) ?? contentsOf(form);
    made.set(form, found);
    return found;
  }
  const itemOf = (form: Form) => registryItemOf(form, contents(form));

  const files = new Map<string, SiteFile>();
  function add(path: string, type: string, read: SiteFile["read"]): void {
    if (files.has(path)) throw new Error(`Two files would be at ${path}.`);
    files.set(path, { type, read });
  }
  add("r/registry.json", json, () => printIndex(forms.map(itemOf), homepage));
  for (const form of forms) {
    const download = downloadPathOf(form);
    add(registryPathOf(form), json, () => printItem(itemOf(form)));
    if (form.withTests) {
      add(download, "application/zip", () => archiveOf(contents(form).files));
    } else {
      add(download, "text/plain; charset=utf-8", () =>
        extract(form.names, sourceOf(form)),
      );
    }
  }
  return files;
}
