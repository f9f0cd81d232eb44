/** A page, by its name in a list and its path. */
export interface Entry {
  readonly text: string;
  readonly link: string;
}

function section(folder: string, titles: Record<string, string>): Entry[] {
  return Object.entries(titles).map(([slug, text]) => ({
    text,
    link: `/${folder}/${slug}`,
  }));
}

export const guide: Entry[] = section("guide", {
  "getting-started": "Getting started",
  concepts: "Concepts",
  "type-tests": "Type tests",
  copying: "Copying a type",
  "playground-and-exercises": "Playground and exercises",
  performance: "Performance",
  "choosing-config": "Choosing a config style",
  contributing: "Contributing",
});

export const headlines: Entry[] = section("deep-dives", {
  methods: "Methods",
  "resolved-methods": "ResolvedMethods",
  "keys-of-types": "KeysOfTypes",
  "union-to-array": "UnionToArray",
  "merge-plugin-schemas": "MergePluginSchemas",
});

export const furtherStudy: Entry[] = section("deep-dives", {
  "standard-schema": "Standard Schema",
  "env-descriptors": "Descriptor objects",
  "config-builders": "Chained builders",
  "discriminated-defaults": "Defaults for each mode",
  fields: "Fields",
  observer: "Observer",
  services: "Services",
  http: "HTTP",
});
