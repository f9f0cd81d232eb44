import ts from "typescript";
import { programOf } from "../compiler/in-process.js";
import {
  objectTypes,
  range,
  resultName,
  type Form,
  type Input,
} from "./source.js";

/** `checks` hold for any order; `ordered` hold for the one that ours promises. */
export interface UnionInput extends Input {
  readonly ordered?: Input["checks"];
}

/** The input with its promised order checked too. */
export function inOrder(input: UnionInput): Input {
  return input.ordered ? { ...input, checks: input.ordered } : input;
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
    ordered: [["Result", JSON.stringify(texts.toSorted())]],
  };
}

/** Park and Miller's generator of numbers below a bound, with a fixed seed. */
function seeded(): (bound: number) => number {
  let state = 1;
  return (bound) => (state = (state * 48271) % 2147483647) % bound;
}

/** `count` different words of 4 to 11 letters, the same on every run. */
export function words(count: number): string[] {
  const below = seeded();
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

const moreKeys: readonly string[] = (
  "title description slug price quantity currency userId ownerId parentId type " +
  "tags url width height color size startDate endDate isActive isPublic " +
  "address city country phone notes version deletedAt category rating language"
).split(" ");

/** A hundred different unions of `size` everyday keys, as an application has. */
export function manyUnions(size: number): UnionInput {
  const pool = [...everydayKeys, ...moreKeys];
  const below = seeded();
  const found = new Map<string, string[]>();
  while (found.size < 100) {
    const left = [...pool];
    const keys = range(size).flatMap(() => left.splice(below(left.length), 1));
    found.set(JSON.stringify(keys.toSorted()), keys);
  }
  const unions = Array.from(found.values(), (keys) =>
    keys.map(quote).join(" | "),
  );
  const [args = "", ...moreArgs] = unions;
  const results = unions.map((_, index) => resultName(index));
  return {
    args,
    moreArgs,
    checks: [
      [results.map((name) => `${name}["length"]`).join(" | "), String(size)],
    ],
    ordered: [[`[${results.join(", ")}]`, `[${[...found.keys()].join(", ")}]`]],
  };
}

function readType<Read>(
  setup: string,
  type: string,
  read: (type: ts.Type, checker: ts.TypeChecker) => Read,
): Read {
  const { program, file } = programOf(`${setup}\ntype Shape = ${type};`);
  const checker = program.getTypeChecker();
  const shape = file.statements.find(ts.isTypeAliasDeclaration);
  if (!shape) throw new Error(`${type} is no type.`);
  return read(checker.getTypeAtLocation(shape), checker);
}

/** The string keys of a DOM type. Compilers of the matrix differ in these. */
export function domKeys(type: string): string[] {
  return readType("", type, (shape) => shape.getProperties())
    .map(({ name }) => name)
    .filter((name) => !name.startsWith("__@"));
}

export function integers(count: number): UnionInput {
  const values = range(count).map((index) => index * 7);
  return {
    ...unionOf(values.toReversed().join(" | "), count),
    ordered: [["Result", JSON.stringify(values)]],
  };
}

export function enumMembers(count: number): UnionInput {
  const names = range(count).map((index) => `M${index}`);
  const members = names.map((name) => `Big.${name}`);
  return {
    ...unionOf(members.join(" | "), count, `enum Big { ${names.join(", ")} }`),
    ordered: [["Result", `[${members.join(", ")}]`]],
  };
}

function objectUnion(bodies: readonly string[], form: Form): UnionInput {
  const { setup, types } = objectTypes(bodies, form);
  return unionOf(types.join(" | "), bodies.length, setup);
}

/**
 * The order of objects is checked by their tags. Comparing the objects with
 * copies of them would take quadratic time.
 */
function withTags(
  input: UnionInput,
  key: string,
  tags: readonly string[],
): UnionInput {
  return {
    ...input,
    setup: `${input.setup ?? ""}\ntype Tags<List extends { ${key}: string }[]> = { [Index in keyof List]: \`\${List[Index]["${key}"]}\` };`,
    ordered: [["Tags<Result>", JSON.stringify(tags.toSorted())]],
  };
}

/** Object types with a `kind` each. */
export function discriminated(
  count: number,
  form: Form = "inline",
): UnionInput {
  const tags = range(count).map((index) => `k${index}`);
  const bodies = tags.map((tag) => `{ kind: "${tag}" }`);
  return withTags(objectUnion(bodies, form), "kind", tags);
}

/** Object types that share no key, and so must be peeled. */
export function undiscriminated(
  count: number,
  form: Form = "inline",
): UnionInput {
  return objectUnion(
    range(count).map((index) => `{ k${index}: 1 }`),
    form,
  );
}

/** A real syntax tree, in which some members share their `type`. */
export function syntaxTree(): UnionInput {
  const setup = `import type { TSESTree } from "@typescript-eslint/types";`;
  const tags = readType(setup, "TSESTree.Node", (type, checker) =>
    (type.isUnion() ? type.types : []).map((member) => {
      const symbol = member.getProperty("type");
      const tag = symbol && checker.getTypeOfSymbol(symbol);
      if (!tag?.isStringLiteral()) throw new Error("A node has no `type`.");
      return tag.value;
    }),
  );
  return withTags(unionOf("TSESTree.Node", tags.length, setup), "type", tags);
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
