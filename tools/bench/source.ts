/** One input for a type, and what a right result is. */
export interface Input {
  /** Declarations that the other fields refer to. */
  readonly setup?: string;
  /** The type arguments. */
  readonly args: string;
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

/** A module that compiles only if the subject is right about the input. */
export function sourceOf(subject: Subject, input: Input): string {
  return [
    subject.declaration,
    "type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;",
    input.setup ?? "",
    `type Result = ${subject.name}<${input.args}>;`,
    ...input.checks.map(
      ([actual, expected], index) =>
        `const check${index}: Identical<${actual}, ${expected}> = true;`,
    ),
  ].join("\n");
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
