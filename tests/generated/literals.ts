import fc from "fast-check";

export type Literal = string | number | boolean | null | undefined;

export type Key = string | number;

export function print(literal: Literal): string {
  return literal === undefined ? "undefined" : JSON.stringify(literal);
}

export function unionOf(members: readonly string[]): string {
  return members.join(" | ") || "never";
}

export function tupleOf(elements: readonly string[]): string {
  return `[${elements.join(", ")}]`;
}

const constants: readonly Literal[] = [false, true, null, undefined];

/** The order that `UnionToArray` promises. */
export function sorted(literals: readonly Literal[]): Literal[] {
  return [
    ...literals.filter((literal) => typeof literal === "string").sort(),
    ...literals
      .filter((literal) => typeof literal === "number")
      .sort((left, right) => left - right),
    ...constants.filter((constant) => literals.includes(constant)),
  ];
}

/** Few enough that objects share keys, with the awkward ones among them. */
export const key: fc.Arbitrary<Key> = fc.constantFrom<Key>(
  ...["a", "b", "ab", "B", "core--acl", "", "length", "toString"],
  ...[0, 1, "1", 9, 10],
);
