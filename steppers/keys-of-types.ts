import type { Stepper } from "./stepper.js";

const setup = `interface Post { post: { title: string } }
interface Acl { acl: { readers: string[] } }
interface Tags { tags: { names: string[] } }`;

const hasOne = "Models extends readonly [infer First, ...infer Rest]";
const hasTwo =
  "Models extends readonly [infer First, infer Second, ...infer Rest]";
const firstKeys = "UnionToArray<keyof First>";
const newKeys = "Exclude<keyof Second, keyof First>";

export const stepper: Stepper = {
  type: "KeysOfTypes",
  source: "types/short/keys-of-types.d.ts",
  parameters: ["Models"],
  presets: [
    { label: "Three models", setup, inputs: { Models: "[Post, Acl, Tags]" } },
    { label: "An array", setup, inputs: { Models: "Post[]" } },
    { label: "A model with no key", setup, inputs: { Models: "[{}, Tags]" } },
    {
      label: "A repeated key",
      setup,
      inputs: { Models: "[Post, Acl & Post, Acl]" },
    },
  ],
  steps: [
    {
      declaration: "KeysOfTypes",
      highlight: "AppendKeys<Models, []>",
      explanation: "The loop starts with all the models, and no keys.",
      expression: "{ Models: Models; Done: [] }",
    },
    {
      declaration: "AppendKeys",
      highlight: "infer First, ...infer Rest",
      explanation:
        "If the pattern matches, the first model is split from the rest. An array or an empty list skips to the end of the loop.",
      when: hasOne,
      expression: "{ First: First; Rest: Rest }",
    },
    {
      declaration: "AppendKeys",
      highlight: "UnionToArray<Exclude<keyof First, Done[number]>>",
      explanation:
        "`Done` is still empty, so all the first model's keys are listed, and become the next `Done`.",
      when: hasOne,
      expression: firstKeys,
    },
    {
      declaration: "AppendKeys",
      highlight: "Exclude<keyof First, Done[number]>",
      explanation:
        "In the second round, only the keys that are not in `Done` are left.",
      when: hasTwo,
      expression: newKeys,
    },
    {
      declaration: "AppendKeys",
      highlight:
        "[...Done, ...UnionToArray<Exclude<keyof First, Done[number]>>]",
      explanation:
        "They go after the keys of the first model, and the third round starts with this.",
      when: hasTwo,
      expression: `{ Models: Rest; Done: [...${firstKeys}, ...UnionToArray<${newKeys}>] }`,
    },
    {
      declaration: "AppendKeys",
      highlight: ": Done",
      explanation:
        "When the pattern no longer matches, `Done` is the answer. For an array that is `[]`, which only the full version mends.",
      expression: "AppendKeys<Models, []>",
    },
  ],
};
