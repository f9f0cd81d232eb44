import { repository } from "../../tools/declarations/project.js";
import type { CopiedFiles } from "../../tools/extract/files.js";
import { itemNameOf, type Form } from "./offers.js";

export interface RegistryItem {
  readonly name: string;
  readonly type: "registry:item";
  readonly description: string;
  readonly dependencies: readonly string[];
  readonly devDependencies: readonly string[];
  readonly files: readonly {
    readonly path: string;
    readonly type: "registry:file";
    readonly target: string;
    readonly content: string;
  }[];
}

/** The shadcn client installs an item of these two types with no `components.json`. */
export function registryItemOf(
  form: Form,
  { files, packages, testPackages }: CopiedFiles,
): RegistryItem {
  const { name, dependencies = {} } = repository().manifest;
  const tests = form.withTests ? ", with type tests" : "";
  const short = form.isShort ? "the short version of " : "";
  return {
    name: itemNameOf(form),
    type: "registry:item",
    description: `A standalone copy of ${short}${form.names.join(", ")} from ${name}${tests}.`,
    dependencies: Object.entries(dependencies)
      .filter(([dependency]) => packages.includes(dependency))
      .map(([dependency, range]) => `${dependency}@${range}`),
    // A version here would replace the Vitest that the reader's project has.
    devDependencies: testPackages.toSorted(),
    files: Object.entries(files).map(([file, content]) => ({
      path: `types/${file}`,
      type: "registry:file",
      target: `~/types/${file}`,
      content,
    })),
  };
}

function jsonOf(schema: string, data: object): string {
  const $schema = `https://ui.shadcn.com/schema/${schema}.json`;
  return `${JSON.stringify({ $schema, ...data }, undefined, 2)}\n`;
}

export function printItem(item: RegistryItem): string {
  return jsonOf("registry-item", item);
}

/** What `shadcn list` and `shadcn search` read: the items without their content. */
export function printIndex(
  items: readonly RegistryItem[],
  homepage: string,
): string {
  return jsonOf("registry", {
    name: repository().manifest.name,
    homepage,
    items: items.map((item) => ({
      ...item,
      files: item.files.map(({ path, type, target }) => ({
        path,
        type,
        target,
      })),
    })),
  });
}
