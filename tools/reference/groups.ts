import {
  readEntries,
  readExports,
  type PublicExport,
} from "../declarations/exports.js";
import { headlineTypes } from "../declarations/headline.js";
import type { Project } from "../declarations/project.js";

export interface Group {
  readonly entry: string;
  readonly exports: readonly PublicExport[];
}

function rank({ name }: PublicExport): number {
  const index = headlineTypes.indexOf(name);
  return index < 0 ? headlineTypes.length : index;
}

/** The exports of each entry: the headline types, then the rest by name. */
export function groupsOf(project: Project): Group[] {
  const sorted = readExports(project).toSorted(
    (a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name, "en"),
  );
  return readEntries(project)
    .map(({ specifier }) => ({
      entry: specifier,
      exports: sorted.filter(({ entry }) => entry === specifier),
    }))
    .filter(({ exports }) => exports.length > 0);
}

export function linkOf({ slug }: PublicExport): string {
  return `/reference/${slug}`;
}
