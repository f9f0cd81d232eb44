import path from "node:path";
import { repository } from "../../tools/declarations/project.js";
import { copyOf, extract } from "../../tools/extract/extract.js";
import {
  copyPathOf,
  fileNameOf,
  registryPathOf,
  type Offer,
} from "./offers.js";

export interface SiteFile {
  readonly type: string;
  readonly read: () => string;
}

/** The shadcn client installs an item of these two types with no `components.json`. */
function registryItemOf(offer: Offer): string {
  const { text, packages } = copyOf(offer.names);
  const { name, dependencies = {} } = repository().manifest;
  const file = `types/${fileNameOf(offer)}`;
  const item = {
    $schema: "https://ui.shadcn.com/schema/registry-item.json",
    name: path.posix.basename(offer.id),
    type: "registry:item",
    description: `A standalone copy of ${offer.names.join(", ")} from ${name}.`,
    dependencies: Object.entries(dependencies)
      .filter(([dependency]) => packages.includes(dependency))
      .map(([dependency, range]) => `${dependency}@${range}`),
    files: [
      { path: file, type: "registry:file", target: `~/${file}`, content: text },
    ],
  };
  return `${JSON.stringify(item, undefined, 2)}\n`;
}

/** The files that serve `offers`, by their path from the site's base. */
export function siteFilesOf(offers: readonly Offer[]): Map<string, SiteFile> {
  const files = new Map<string, SiteFile>();
  for (const offer of offers) {
    files.set(copyPathOf(offer), {
      type: "text/plain",
      read: () => extract(offer.names),
    });
    files.set(registryPathOf(offer), {
      type: "application/json",
      read: () => registryItemOf(offer),
    });
  }
  return files;
}
