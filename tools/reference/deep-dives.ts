import fs from "node:fs";
import path from "node:path";
import { readExports, type PublicExport } from "../declarations/exports.js";
import type { Project } from "../declarations/project.js";
import { copyOf } from "../extract/extract.js";
import { copyTagsOf } from "./copy-tags.js";

export interface DeepDive {
  readonly slug: string;
  readonly title: string;
  readonly markdown: string;
  /** The exports that it offers for copying. */
  readonly offers: readonly PublicExport[];
  /** Their names, and those of the public types that they use. */
  readonly reaches: readonly string[];
}

export function readDeepDives(project: Project): DeepDive[] {
  const folder = path.join(project.root, "docs", "deep-dives");
  const files = fs.existsSync(folder) ? fs.readdirSync(folder).sort() : [];
  return files
    .filter((file) => file.endsWith(".md"))
    .map((file) => {
      const slug = path.basename(file, ".md");
      const markdown = fs.readFileSync(path.join(folder, file), "utf8");
      const names = copyTagsOf(markdown).flat();
      const offers = readExports(project).filter(({ name }) =>
        names.includes(name),
      );
      return {
        slug,
        title: /^# (.+)/m.exec(markdown)?.[1] ?? slug,
        markdown,
        offers,
        reaches: offers.flatMap(({ name }) => copyOf([name], project).exports),
      };
    });
}

/**
 * The article that covers an export: the one named after it, or else the one
 * that mentions it most among those that offer it, or others of its folder. A
 * tie goes to an article whose types use it.
 */
export function deepDiveOf(
  item: PublicExport,
  articles: readonly DeepDive[],
): DeepDive | undefined {
  const mentions = ({ markdown }: DeepDive): number =>
    markdown.split(new RegExp(`\\b${item.name}\\b`)).length;
  const uses = ({ reaches }: DeepDive): number =>
    Number(reaches.includes(item.name));
  const ranked = articles.toSorted(
    (a, b) => mentions(b) - mentions(a) || uses(b) - uses(a),
  );
  const isNeighbour = ({ file }: PublicExport): boolean =>
    path.dirname(file) === path.dirname(item.file);
  return (
    ranked.find(({ slug }) => slug === item.slug) ??
    ranked.find(({ offers }) => offers.includes(item)) ??
    ranked.find(({ offers }) => offers.some(isNeighbour))
  );
}
