import type { Stepper } from "./stepper.js";

const setup = `interface User { name: string }
interface Base { toJson(): string; save(): void }`;

const defaults = {
  Schema: "User",
  Prototype: "Base",
  Reserved: '"update" | "getIdentifier"',
};

const added = "OmitNames<Member, KeyName<Reserved>>";
const kept = `OmitNames<Prototype, RequiredNames<${added}>>`;

/** `then` for each object in `Own`, as `Member`, and `otherwise` for the rest. */
function forEachMember(then: string, otherwise = "never"): string {
  return `Own extends infer Member ? (Member extends object ? ${then} : ${otherwise}) : never`;
}

export const stepper: Stepper = {
  type: "ResolvedMethods",
  source: "types/entity/resolved-methods.d.ts",
  parameters: ["Schema", "Own", "Prototype", "Reserved"],
  presets: [
    {
      label: "An override and a reserved name",
      setup,
      inputs: {
        ...defaults,
        Own: "{ toJson(): object; greet(): string; update(): void }",
      },
    },
    {
      label: "No methods were given",
      setup: `${setup}\ntype Methods = Record<string, (this: User, ...args: any[]) => any>;`,
      inputs: { ...defaults, Own: "Methods | undefined" },
    },
    {
      label: "An optional override",
      setup,
      inputs: { ...defaults, Own: "{ toJson?(): object; greet?(): string }" },
    },
    {
      label: "Methods that may be absent",
      setup,
      inputs: { ...defaults, Own: "{ greet(): string } | undefined" },
    },
  ],
  steps: [
    {
      declaration: "ResolvedMethods",
      highlight: ": Own extends object",
      explanation:
        "The test distributes over `Own`. These members go on to the filter, and an `undefined` gives the prototype at once.",
      expression: forEachMember("Member"),
    },
    {
      declaration: "ResolvedMethods",
      highlight: "OmitNames<Own, KeyName<Reserved>>",
      explanation:
        "Reserved names and index signatures are dropped, which leaves the methods to add.",
      expression: forEachMember(`Flatten<${added}>`),
    },
    {
      declaration: "Extend",
      highlight: "keyof Added extends never",
      explanation:
        "If this is `true`, there is nothing to add, and the prototype is the answer as it stands.",
      expression: forEachMember(
        `(keyof ${added} extends never ? true : false)`,
      ),
    },
    {
      declaration: "Override",
      highlight: "Added extends Record<keyof Added, unknown>",
      explanation:
        "If this is `true`, no method is optional, so `Join` is enough. Otherwise `JoinEither` does the merge.",
      expression: forEachMember(
        `(${added} extends Record<keyof ${added}, unknown> ? true : false)`,
      ),
    },
    {
      declaration: "Override",
      highlight: "OmitNames",
      explanation:
        "Only a required method is sure to replace the prototype's, so this much of the prototype is kept.",
      expression: forEachMember(`Flatten<${kept}>`),
    },
    {
      declaration: "Extend",
      highlight: "Override<Prototype, Added>",
      explanation:
        "If there is something to add, the two sides are merged. A name has a union of two methods only where the override is optional.",
      expression: forEachMember(`Override<Prototype, ${added}>`),
    },
    {
      declaration: "ResolvedMethods",
      highlight:
        "Own extends object ? Extend<Prototype, OmitNames<Own, KeyName<Reserved>>> : Prototype",
      explanation:
        "The answers for the members are joined in a union, where equal ones become one.",
      expression: `[Own] extends [never] ? Prototype : ${forEachMember(`Extend<Prototype, ${added}>`, "Prototype")}`,
    },
  ],
};
