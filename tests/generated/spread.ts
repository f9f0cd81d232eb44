import fc from "fast-check";
import type { Version } from "../../tools/compiler/matrix.js";
import type { Files } from "../../tools/compiler/scratch.js";
import { key, print, unionOf, type Key } from "./literals.js";

export interface Member {
  readonly key: Key;
  readonly type: string;
  readonly optional: boolean;
}

/** An object type. */
export type Shape = readonly Member[];

/** An object at run time. Each value is the text of its type. */
export type Instance = Readonly<Record<string, string>>;

/** Shapes whose members have types that `typeOf` makes from a number. */
export function shapeOf(
  typeOf: (id: number) => string,
  maxLength: number,
  keys: fc.Arbitrary<Key> = key,
): fc.Arbitrary<Shape> {
  const member = fc.record({
    key: keys,
    type: fc.nat(999).map(typeOf),
    optional: fc.nat(3).map((roll) => roll === 3),
  });
  return fc.uniqueArray(member, {
    maxLength,
    selector: (member) => String(member.key),
  });
}

export function printShape(shape: Shape): string {
  const members = shape.map(
    ({ key, type, optional }) => `${print(key)}${optional ? "?" : ""}: ${type}`,
  );
  return `{ ${members.join("; ")} }`;
}

/**
 * In an intersection, TypeScript 5.0 counts the `toString` that a member inherits
 * as one that it requires. A merged object there cannot have an optional one.
 */
export function needsOptionalToString(version: Version, files: Files): boolean {
  return (
    version === "5.0" && Object.values(files).join().includes('"toString"?')
  );
}

/** A shape's object with all its optional members, and the one with none. */
export function instancesOf(shape: Shape): Instance[] {
  return [shape, shape.filter(({ optional }) => !optional)].map((members) =>
    Object.fromEntries(members.map(({ key, type }) => [key, type])),
  );
}

/**
 * The shape of all that can come of spreading one object from each layer, in
 * order. Keys do not affect each other, so each is followed by itself.
 */
export function spread(layers: readonly (readonly Instance[])[]): Shape {
  const keys = new Set(layers.flat().flatMap((layer) => Object.keys(layer)));
  return Array.from(keys, (key) => {
    let values: (string | undefined)[] = [undefined];
    for (const choices of layers) {
      const outcomes = values.flatMap((value) =>
        choices.map((choice) => ({ [key]: value, ...choice })[key]),
      );
      values = [...new Set(outcomes)];
    }
    return {
      key,
      type: unionOf(values.filter((value) => value !== undefined)),
      optional: values.includes(undefined),
    };
  });
}
