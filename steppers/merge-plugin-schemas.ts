import type { Stepper } from "./stepper.js";

const setup = `interface Web { schema: { HOST: string; PORT: string } }
interface Ports { schema: { PORT: number } }
interface Proxy { schema: { PROXY: URL; PORT: "auto" } }`;

const layers = "LayersOf<Plugins>";

/** A table of `value` for each key, in which `Setters` is that key's entry. */
function forEachKey(value: string): string {
  return `SettersOf<${layers}> extends infer Table ? { [Key in keyof Table]: Table[Key] extends infer Setters ? ${value} : never } : never`;
}

export const stepper: Stepper = {
  type: "MergePluginSchemas",
  source: "types/env/merge-plugin-schemas.d.ts",
  parameters: ["Plugins"],
  presets: [
    { label: "A shared key", setup, inputs: { Plugins: "[Web, Ports]" } },
    {
      label: "An optional plugin",
      setup,
      inputs: { Plugins: "[Web, Ports, Proxy?]" },
    },
    {
      label: "A rest element",
      setup,
      inputs: { Plugins: "[Web, Ports, ...Proxy[]]" },
    },
    {
      label: "A choice of lists",
      setup,
      inputs: { Plugins: "[Web, Ports] | [Proxy]" },
    },
    {
      label: "An untyped plugin",
      setup,
      inputs: { Plugins: "[Web, any, Ports]" },
    },
  ],
  steps: [
    {
      declaration: "MergePluginSchemas",
      highlight: layers,
      explanation:
        "Each schema becomes a layer, filed under its position. A list with a rest element gives three layers, and a union of lists gives one.",
      expression: `${layers} extends infer Layers ? { [Position in keyof Layers]: Layers[Position] } : never`,
    },
    {
      declaration: "PossibleKeys",
      highlight: "keyof Shape",
      explanation: "These are the keys that each layer may set.",
      expression: `${layers} extends infer Layers ? { [Position in keyof Layers]: PossibleKeys<Layers[Position]> | never } : never`,
    },
    {
      declaration: "MaySet",
      highlight: "as PossibleKeys<Layers[Position]>",
      explanation:
        "The `as` clause turns the table inside out, so that each key has the positions that may set it.",
      expression: `Flatten<MaySet<${layers}>>`,
    },
    {
      declaration: "MustSet",
      highlight: "as CertainKeys<Layers[Position]>",
      explanation:
        "A second table has only the positions that are certain to set each key, and a key that is missing here will be optional.",
      expression: `Flatten<MustSet<${layers}>>`,
    },
    {
      declaration: "Survivors",
      highlight: "Highest<Must>",
      explanation:
        "The highest certain position overwrites everything before it.",
      expression: `Flatten<MustSet<${layers}>> extends infer Table ? { [Key in keyof Table]: Highest<PresentAt<Table[Key], "must">> } : never`,
    },
    {
      declaration: "Survivors",
      highlight: "After<Exclude<May, Must>, Highest<Must>>",
      explanation:
        "Any later position that only may set the key survives beside it.",
      expression: forEachKey("Survivors<Setters>"),
    },
    {
      declaration: "SpreadLayers",
      highlight: "PresentAt<Layers, Survivors<Setters[Key]>>",
      explanation:
        "Each key is looked up in the layers that survive, and the union of what they hold is its value.",
      expression: `SpreadLayers<${layers}>`,
    },
  ],
};
