/** One input for a type, and what a right result is. */
export interface Input {
  /** Declarations that the other fields refer to. */
  readonly setup?: string;
  /** The type arguments. */
  readonly args: string;
  /** The arguments of further uses, whose results are `Result1` and so on. */
  readonly moreArgs?: readonly string[];
  /** Pairs of types that must be identical. `Result` is in scope. */
  readonly checks: readonly (readonly [actual: string, expected: string])[];
}

/** A type to measure: its name, and the code that brings it into scope. */
export interface Subject {
  readonly name: string;
  readonly declaration: string;
}

export function imported(name: string, from = "type-anatomy"): Subject {
  return { name, declaration: `import type { ${name} } from "${from}";` };
}

export function resultName(index: number): string {
  return index === 0 ? "Result" : `Result${index}`;
}

/** A module that compiles only if the subject is right about the input. */
export function sourceOf(subject: Subject, input: Input): string {
  return [
    subject.declaration,
    "type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;",
    input.setup ?? "",
    ...[input.args, ...(input.moreArgs ?? [])].map(
      (args, index) => `type ${resultName(index)} = ${subject.name}<${args}>;`,
    ),
    ...input.checks.map(
      ([actual, expected], index) =>
        `const check${index}: Identical<${actual}, ${expected}> = true;`,
    ),
  ].join("\n");
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

/** Compilers treat interfaces and object types that are written out differently. */
export const forms = ["named", "inline"] as const;

export type Form = (typeof forms)[number];

/** Object types with these bodies, and the declarations that they need. */
export function objectTypes(
  bodies: readonly string[],
  form: Form,
): { setup: string; types: readonly string[] } {
  if (form === "inline") return { setup: "", types: bodies };
  return {
    setup: bodies
      .map((body, index) => `interface M${index} ${body}`)
      .join("\n"),
    types: bodies.map((_, index) => `M${index}`),
  };
}
