import type { Stepper } from "./stepper.js";

const setup = "interface User { name: string }";

/** `then` for each member of `Own` that is an object, as `Each`. */
const eachObject = (then: string): string =>
  `(Own extends infer Each ? (Each extends object ? ${then} : never) : never)`;

/** `then` for each member that reaches the merge. */
const eachMerged = (then: string): string =>
  eachObject(`(string extends keyof Each ? never : ${then})`);

const isMerged = `true extends ${eachMerged("true")}`;

export const stepper: Stepper = {
  type: "ResolvedMethods",
  source: "types/short/resolved-methods.d.ts",
  parameters: ["Schema", "Own"],
  presets: [
    {
      label: "An override",
      setup,
      inputs: { Schema: "User", Own: "{ toJson(): object; greet(): void }" },
    },
    {
      label: "No methods",
      setup,
      inputs: { Schema: "User", Own: "undefined" },
    },
    {
      label: "Only the constraint",
      setup,
      inputs: {
        Schema: "User",
        Own: "Record<string, (this: User) => unknown>",
      },
    },
    {
      label: "A reserved name",
      setup,
      inputs: { Schema: "User", Own: "{ update(): void; greet(): void }" },
    },
  ],
  steps: [
    {
      declaration: "ResolvedMethods",
      highlight: "Own extends undefined",
      explanation:
        "The first test asks whether `Own` is `undefined`. If so, the result is the built-in methods.",
      expression:
        "Own extends infer Each ? (Each extends undefined ? true : false) : never",
    },
    {
      declaration: "ResolvedMethods",
      highlight: "string extends keyof Own",
      explanation:
        "The second asks whether `keyof Own` is `string`. If so, `Own` names no method, and the result is the built-in methods too.",
      when: `true extends ${eachObject("true")}`,
      expression: eachObject("(string extends keyof Each ? true : false)"),
    },
    {
      declaration: "ResolvedMethods",
      highlight: "Omit<Own, ReservedName>",
      explanation: "The reserved names come out of the user's methods.",
      when: isMerged,
      expression: eachMerged("Flatten<Omit<Each, ReservedName>>"),
    },
    {
      declaration: "Overwrite",
      highlight: "Omit<Before, keyof After>",
      explanation:
        "These built-in methods are not overridden. Any `SyncKey` in them is a branded string, and plays no part here.",
      when: isMerged,
      expression: eachMerged(
        "Flatten<Omit<PrototypeMethods<Schema>, keyof Omit<Each, ReservedName>>>",
      ),
    },
    {
      declaration: "ResolvedMethods",
      highlight:
        "Own extends undefined ? PrototypeMethods<Schema> : string extends keyof Own ? PrototypeMethods<Schema> : Overwrite<PrototypeMethods<Schema>, Omit<Own, ReservedName>>",
      explanation:
        "The result is both halves as one object, or the built-in methods if there was nothing to merge.",
      expression: "ResolvedMethods<Schema, Own>",
    },
  ],
};
