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

export const lessons: Entry[] = section("learn", {
  generics: "1. Generics as functions",
  "conditional-types": "2. Conditional types",
  distribution: "3. Distribution",
  infer: "4. infer and template literals",
  "mapped-types": "5. Mapped types",
  "unions-of-objects": "6. Unions of objects",
  recursion: "7. Recursion",
  "nested-objects": "8. Nested objects",
  accumulators: "9. Accumulators and limits",
  inference: "10. Inference",
  variance: "11. Variance",
});

/** What a reader turns to from any lesson or deep dive. */
export const companions: Entry[] = [
  { text: "Debugging a type", link: "/learn/debugging" },
  { text: "Concepts", link: "/guide/concepts" },
];

export const guide: Entry[] = section("guide", {
  "getting-started": "Getting started",
  "type-tests": "Type tests",
  copying: "Copying a type",
  "playground-and-exercises": "Playground and exercises",
  tracer: "Tracing a type",
  command: "The command",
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

/** Off the route: each is for a reader whom a short version has failed. */
export const inFull: Entry[] = headlines.map(({ text, link }) => ({
  text: `${text} in full`,
  link: `${link}-in-full`,
}));

export const furtherStudy: Entry[] = section("deep-dives", {
  "standard-schema": "Standard Schema",
  "plugin-chain": "The plugin chain",
  "env-descriptors": "Descriptor objects",
  "config-builders": "Chained builders",
  "discriminated-defaults": "Defaults for each mode",
  fields: "Fields",
  observer: "Observer",
  services: "Services",
  http: "HTTP",
});
