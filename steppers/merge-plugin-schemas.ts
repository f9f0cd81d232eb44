import type { Stepper } from "./stepper.js";

const setup = `type Db = { schema: { URL: string } };
type Web = { schema: { HOST: string; PORT: string } };
type Ports = { schema: { PORT: number } };`;

const hasOne =
  "Plugins extends readonly [{ schema: infer Schema }, ...infer Rest]";
const hasTwo =
  "Plugins extends readonly [{ schema: infer Done }, { schema: infer Schema }, ...unknown[]]";

/** With no plugin to add, the loop only flattens. */
const flat = (type: string): string => `MergeInto<${type}, []>`;

export const stepper: Stepper = {
  type: "MergePluginSchemas",
  source: "types/short/merge-plugin-schemas.d.ts",
  parameters: ["Plugins"],
  presets: [
    { label: "A shared key", setup, inputs: { Plugins: "[Web, Ports, Db]" } },
    { label: "One plugin", setup, inputs: { Plugins: "[Db]" } },
    { label: "An array", setup, inputs: { Plugins: "Web[]" } },
    {
      label: "A readonly list",
      setup,
      inputs: { Plugins: "readonly [Db, Web]" },
    },
  ],
  steps: [
    {
      declaration: "MergePluginSchemas",
      highlight: "MergeInto<{}, Plugins>",
      explanation:
        "The loop starts with the empty object, and all the plugins.",
      expression: "{ Done: {}; Plugins: Plugins }",
    },
    {
      declaration: "MergeInto",
      highlight: "{ schema: infer Schema }, ...infer Rest",
      explanation:
        "If the pattern matches, it names the first schema, which becomes the next `Done`. An array or an empty list skips to the end of the loop.",
      when: hasOne,
      expression: "{ Schema: Schema; Rest: Rest }",
    },
    {
      declaration: "MergeInto",
      highlight: "Omit<Done, keyof Schema>",
      explanation:
        "In the second round, `Done` loses the keys that the second schema sets.",
      when: hasTwo,
      expression: flat("Omit<Done, keyof Schema>"),
    },
    {
      declaration: "MergeInto",
      highlight: "Omit<Done, keyof Schema> & Schema",
      explanation:
        "The second schema is added, and the third round starts with these properties.",
      when: hasTwo,
      expression: flat("Omit<Done, keyof Schema> & Schema"),
    },
    {
      declaration: "MergeInto",
      highlight: "{ -readonly [Key in keyof Done]: Done[Key] }",
      explanation:
        "When the pattern no longer matches, `Done` is copied into one flat object. For an array that is `{}`, which only the full version mends.",
      expression: "MergeInto<{}, Plugins>",
    },
  ],
};
