import ts from "typescript";
import { programOf } from "../compiler/in-process.js";
import { range, type Input } from "./source.js";

/** `checks` hold for any order; `sorted` is the tuple that ours promises. */
export interface UnionInput extends Input {
  readonly sorted?: string;
}

/** The input with its promised order checked too. */
export function inOrder(input: UnionInput): Input {
  return input.sorted
    ? { ...input, checks: [["Result", input.sorted]] }
    : input;
}

function unionOf(union: string, count: number, setup = ""): UnionInput {
  return {
    setup: `${setup}\ntype Members = ${union};`,
    args: "Members",
    checks: [
      ['Result["length"]', String(count)],
      ["Result[number]", "Members"],
    ],
  };
}

const quote = (text: string): string => JSON.stringify(text);

export function strings(texts: readonly string[]): UnionInput {
  return {
    ...unionOf(texts.map(quote).join(" | "), texts.length),
    sorted: JSON.stringify(texts.toSorted()),
  };
}

/** `count` different words of 4 to 11 letters, the same on every run. */
export function words(count: number): string[] {
  let state = 1;
  // Park and Miller's generator.
  const below = (bound: number): number =>
    (state = (state * 48271) % 2147483647) % bound;
  const found = new Set<string>();
  while (found.size < count)
    found.add(
      String.fromCharCode(...range(4 + below(8)).map(() => 97 + below(26))),
    );
  return [...found];
}

export const everydayKeys: readonly string[] = [
  "id",
  "name",
  "email",
  "createdAt",
  "updatedAt",
  "role",
  "status",
  "avatarUrl",
  "locale",
  "lastLogin",
];

/** The string keys of a DOM type. Compilers of the matrix differ in these. */
export function domKeys(type: string): string[] {
  const { program, file } = programOf(`type Shape = ${type};`);
  const checker = program.getTypeChecker();
  const shape = file.statements.find(ts.isTypeAliasDeclaration);
  if (!shape) throw new Error(`${type} is no type.`);
  return checker
    .getTypeAtLocation(shape)
    .getProperties()
    .map(({ name }) => name)
    .filter((name) => !name.startsWith("__@"));
}

export function integers(count: number): UnionInput {
  const values = range(count).map((index) => index * 7);
  return {
    ...unionOf(values.toReversed().join(" | "), count),
    sorted: JSON.stringify(values),
  };
}

export function enumMembers(count: number): UnionInput {
  const names = range(count).map((index) => `M${index}`);
  return unionOf(
    names.map((name) => `Big.${name}`).join(" | "),
    count,
    `enum Big { ${names.join(", ")} }`,
  );
}

export function objects(count: number): UnionInput {
  const members = range(count).map((index) => `{ kind: "k${index}" }`);
  return unionOf(members.join(" | "), count);
}

/** Ten keys of `length` characters that differ only in the last. */
export function longKeys(length: number): UnionInput {
  return strings(
    range(10).map((index) => `${"k".repeat(length - 1)}${9 - index}`),
  );
}

/** `"a"`, `"aa"`, `"aaa"` and so on. */
export function extendingKeys(count: number): UnionInput {
  return strings(range(count).map((index) => "a".repeat(count - index)));
}

/** `"b"`, `"ab"`, `"aab"` and so on: each fork lies inside the one before. */
export function forkingKeys(count: number): UnionInput {
  return strings(range(count).map((index) => `${"a".repeat(index)}b`));
}

/** Keys that each start with another character outside the table. */
export function nonAsciiKeys(count: number): UnionInput {
  const keys = range(count).map((index) => String.fromCharCode(0x4e00 + index));
  return unionOf(keys.map(quote).join(" | "), count);
}
