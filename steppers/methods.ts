import type { Stepper } from "./stepper.js";

const method = "Methods<Schema>[string]";

export const stepper: Stepper = {
  type: "Methods",
  source: "types/short/methods.d.ts",
  parameters: ["Schema"],
  presets: [
    {
      label: "An interface",
      setup: "interface User { name: string; email: string }",
      inputs: { Schema: "User" },
    },
    {
      label: "Readonly and optional data",
      inputs: { Schema: "{ readonly id: string; side?: number }" },
    },
    {
      label: "A union of shapes",
      inputs: {
        Schema:
          '{ kind: "square"; side: number } | { kind: "circle"; radius: number }',
      },
    },
  ],
  steps: [
    {
      declaration: "Methods",
      highlight: "Schema extends object",
      explanation:
        "The schema is the entity's data, and may be any object type.",
      expression: "Schema",
    },
    {
      declaration: "Methods",
      highlight: "this: Schema",
      explanation:
        "These are all the names that a method can read from `this` without narrowing it.",
      expression: `keyof ThisParameterType<${method}> & {}`,
    },
    {
      declaration: "Methods",
      highlight: "...args: any[]",
      explanation:
        "`this` is not one of the arguments, and `any[]` lets a method declare any parameters.",
      expression: `Parameters<${method}>`,
    },
    {
      declaration: "Methods",
      highlight: "(this: Schema, ...args: any[]) => any",
      explanation:
        "Each method is checked against this signature, and takes its `this` from it.",
      expression: method,
    },
    {
      declaration: "Methods",
      highlight: "Record<string, (this: Schema, ...args: any[]) => any>",
      explanation:
        "The result is one index signature, which names no method, so it serves as a constraint and not as an annotation.",
      expression: `{ [Name in string]: ${method} }`,
    },
  ],
};
