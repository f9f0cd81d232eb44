import type { Stepper } from "./stepper.js";

const setup = `interface Post { post: { type: "post"; props: { title: string } } }
interface Acl { acl: { type: "acl"; props: { readers: string[] } } }
interface Tags { tags: { type: "tags"; props: { names: string[] } } }`;

/** `then`, with `First` and `Rest` bound as in the first round of the walk. */
function inRoundOne(then: string, otherwise = "never"): string {
  return `Walkable<Models> extends readonly [infer First, ...infer Rest] ? (First extends unknown ? ${then} : never) : ${otherwise}`;
}

/** `then`, with `Second` bound as well. */
function inRoundTwo(then: string): string {
  return inRoundOne(
    `(Rest extends [infer Second, ...unknown[]] ? (Second extends unknown ? ${then} : never) : never)`,
  );
}

const seen = "NamesAt<First, never>";

export const stepper: Stepper = {
  type: "KeysOfTypes",
  source: "types/entity/keys-of-types.d.ts",
  parameters: ["Models"],
  presets: [
    { label: "Three models", setup, inputs: { Models: "[Post, Acl, Tags]" } },
    {
      label: "A repeated key",
      inputs: { Models: "[{ b: 1 }, { c: 2; b: 2; a: 2 }, { a: 3 }]" },
    },
    {
      label: "A choice of models",
      setup,
      inputs: { Models: "[Post | Tags, Acl]" },
    },
    {
      label: "A rest element",
      setup,
      inputs: { Models: "[Tags, Post, ...(Post | Acl)[]]" },
    },
  ],
  steps: [
    {
      declaration: "KeysOfTypes",
      highlight: "CollectKeys<Walkable<Models>, [], never>",
      explanation:
        "The loop starts with all the models, no keys, and no names seen.",
      expression: "{ Models: Walkable<Models>; Keys: []; Seen: never }",
    },
    {
      declaration: "CollectKeys",
      highlight: "[infer First, ...infer Rest]",
      explanation:
        "The first model is split from the rest, and if it is a union, the loop goes on once for each member.",
      expression: inRoundOne("{ First: First; Rest: Rest }"),
    },
    {
      declaration: "KeysAt",
      highlight: "SortKeys<NewKeys<Group, Seen>>",
      explanation:
        "Nothing has been seen yet, so all its keys are new, and they are put in order.",
      expression: inRoundOne("SortKeys<NewKeys<First, never>>"),
    },
    {
      declaration: "CollectKeys",
      highlight:
        "CollectKeys<Rest, [...Keys, ...KeysAt<First, Seen>], Seen | NamesAt<First, Seen>>",
      explanation: "The tail call hands this state to the second round.",
      expression: inRoundOne(
        `{ Models: Rest; Keys: KeysAt<First, never>; Seen: ${seen} }`,
      ),
    },
    {
      declaration: "NewKeys",
      highlight: "FreeKeys<Key, Seen>",
      explanation:
        "Of the second model's keys, only those that are not in `Seen` are left.",
      expression: inRoundTwo(`NewKeys<Second, ${seen}>`),
    },
    {
      declaration: "CollectKeys",
      highlight: "[...Keys, ...KeysAt<First, Seen>]",
      explanation:
        "They are sorted among themselves, and go after the keys of the first model.",
      expression: inRoundTwo(
        `[...KeysAt<First, never>, ...KeysAt<Second, ${seen}>]`,
      ),
    },
    {
      declaration: "CollectKeys",
      highlight: "Models extends readonly [] ? Keys",
      explanation:
        "The rounds go on until no model is left, and then `Keys` is the answer.",
      expression: inRoundOne(
        `CollectKeys<Rest, KeysAt<First, never>, ${seen}>`,
        "CollectKeys<Walkable<Models>, [], never>",
      ),
    },
  ],
};
