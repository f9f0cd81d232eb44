import type { Stepper } from "./stepper.js";

const hasMembers = "([Union] extends [never] ? 0 : 1) extends 1";
const rest = "Exclude<Union, LastMember<Union>>";

/** A union that is built anew, and so prints as its members, not as `keyof User`. */
const spelt = (union: string): string =>
  `(${union} extends infer Each ? (Each extends unknown ? [Each] : never) : never)[0]`;

export const stepper: Stepper = {
  type: "UnionToArray",
  source: "types/short/union-to-array.d.ts",
  parameters: ["Union"],
  presets: [
    { label: "Three strings", inputs: { Union: '"red" | "green" | "blue"' } },
    {
      label: "The keys of an object",
      setup: "interface User { id: string; name: string }",
      inputs: { Union: "keyof User" },
    },
    { label: "No members", inputs: { Union: "never" } },
    {
      label: "A `boolean` among others",
      inputs: { Union: '"auto" | boolean' },
    },
  ],
  steps: [
    {
      declaration: "ListMembers",
      highlight: "[Union] extends [never]",
      explanation:
        "The loop starts with these members. If there are none, it ends at once.",
      expression: spelt("Union"),
    },
    {
      declaration: "Getters",
      highlight: "() => Union",
      explanation: "Each member is put in a function.",
      when: hasMembers,
      expression: "Getters<Union>",
    },
    {
      declaration: "LastMember",
      highlight: "Intersect<Getters<Union>>",
      explanation:
        "The union of functions becomes an intersection, which is one function with overloads.",
      when: hasMembers,
      expression: "Intersect<Getters<Union>>",
    },
    {
      declaration: "LastMember",
      highlight: "() => infer Last",
      explanation: "`infer` reads the result of the last overload.",
      when: hasMembers,
      expression: "LastMember<Union>",
    },
    {
      declaration: "ListMembers",
      highlight:
        "Exclude<Union, LastMember<Union>>, [LastMember<Union>, ...Done]",
      explanation:
        "That member moves from the union to the list, and the second round starts with this.",
      when: hasMembers,
      expression: `{ Union: ${rest}; Done: [LastMember<Union>] }`,
    },
    {
      declaration: "ListMembers",
      highlight: "? Done",
      explanation: "When no member is left, `Done` is the answer.",
      expression: "ListMembers<Union, []>",
    },
  ],
};
