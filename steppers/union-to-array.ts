import type { Stepper } from "./stepper.js";

const strings = 'MembersOfKind<Union, "string">';
const integers = 'MembersOfKind<Union, "integer">';
const objects = 'MembersOfKind<Union, "object">';

export const stepper: Stepper = {
  type: "UnionToArray",
  source: "types/union/union-to-array.d.ts",
  parameters: ["Union"],
  presets: [
    {
      label: "One of each kind",
      inputs: {
        Union:
          '"set" | "go" | "get" | 10 | 9 | null | boolean | -1 | { id: 2 } | { id: 1 }',
      },
    },
    {
      label: "Keys of an interface",
      setup:
        "interface User { name: string; id: string; email: string; emailVerified: boolean }",
      inputs: { Union: "keyof User" },
    },
    {
      label: "Status codes",
      inputs: { Union: "500 | 404 | 0 | 99 | undefined" },
    },
    {
      label: "A discriminated union",
      setup: `interface Up { on: "key"; way: "up" }
interface Down { on: "key"; way: "down" }
interface Click { on: "click" }`,
      inputs: { Union: "Up | Down | Click" },
    },
    {
      label: "Members that overlap",
      setup: 'enum Color { Red = "red" }',
      inputs: { Union: '"red" | Color.Red | { a: 1; b: 2 } | { a: 1 }' },
    },
  ],
  steps: [
    {
      declaration: "OrderMembers",
      highlight: strings,
      explanation:
        "Each member has one kind, and the plain string literals are taken first.",
      expression: strings,
    },
    {
      declaration: "OrderMembers",
      highlight: `SortStrings<${strings} & string>`,
      explanation: "The strings are sorted by character code.",
      expression: `SortStrings<${strings}>`,
    },
    {
      declaration: "SortIntegers",
      highlight: "NumberLabel<TextOf<Integer>>",
      explanation:
        "Each integer becomes a property whose key is its label, with one `x` for each digit, so that shorter numbers sort first.",
      expression: `{ [Integer in ${integers} as NumberLabel<TextOf<Integer>>]: Integer }`,
    },
    {
      declaration: "ValuesByLabel",
      highlight: "SortStrings<keyof Table & string>",
      explanation:
        "The string sort orders those labels, and the integers are looked up again.",
      expression: `SortIntegers<${integers}>`,
    },
    {
      declaration: "OrderMembers",
      highlight: 'OrderConstants<MembersOfKind<Others, "constant">>',
      explanation:
        "`false`, `true`, `null` and `undefined` are asked for one by one.",
      expression: 'OrderConstants<MembersOfKind<Union, "constant">>',
    },
    {
      declaration: "OrderMembers",
      highlight: 'SortByValue<MembersOfKind<Others, "text">>',
      explanation:
        "Enum members, bigints and other numbers get labels that sort as their values do.",
      expression: 'SortByValue<MembersOfKind<Union, "text">>',
    },
    {
      declaration: "SortObjects",
      highlight: "Discriminants<Objects>",
      explanation:
        "These keys are discriminants: each object has one literal there, and not all have the same. The first in string order decides.",
      expression: `Discriminants<${objects}>`,
    },
    {
      declaration: "SortObjects",
      highlight: "FileByLabel<TellApart<Objects>>",
      explanation:
        "Each object goes under the label of its tag. With no discriminant, the objects are peeled, and are shown here by position.",
      expression: `FileByLabel<TellApart<${objects}>> & {}`,
    },
    {
      declaration: "SortGroups",
      highlight: "BreakTies<Groups>",
      explanation:
        "Objects that share a label are split again by another key, and get a second label after the first.",
      expression: `BreakTies<FileByLabel<TellApart<${objects}>>>`,
    },
    {
      declaration: "OrderMembers",
      highlight: 'SortObjects<MembersOfKind<Others, "object">>',
      explanation:
        "The string sort orders the labels, and the objects are looked up again.",
      expression: `SortObjects<${objects}>`,
    },
    {
      declaration: "OrderMembers",
      highlight: 'Peel<MembersOfKind<Others, "other">>',
      explanation:
        "The remaining members have nothing to sort by, so they are peeled off through overloads, one at a time.",
      expression: 'Peel<MembersOfKind<Union, "other">>',
    },
    {
      declaration: "UnionToArray",
      highlight: "OrderMembers<Union>",
      explanation: "The six lists are spread into one tuple.",
      expression:
        "CannotBeSorted<Union> extends true ? [Union] : OrderMembers<Union>",
    },
  ],
};
