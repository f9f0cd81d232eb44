import {
  modelIntersection,
  modelNames,
  overridingPlugins,
} from "./object-inputs.js";
import { forms, type Form, type Input } from "./source.js";
import * as unions from "./union-inputs.js";

/** A size up to which a type is right, and one at which it gives an error. */
export interface Limit {
  readonly type: string;
  /** What is counted. */
  readonly unit: string;
  readonly input: (size: number) => Input;
  readonly rightAt: number;
  readonly errorAt: number;
  /** What stops it. */
  readonly cause: string;
}

/** The codes with which the compilers give up on a type. */
export const limitCodes: readonly number[] = [2589, 2590, 2799, 5114, 5115];

function union(
  unit: string,
  input: (size: number) => unions.UnionInput,
  [rightAt, errorAt]: readonly [number, number],
  cause: string,
): Limit {
  return {
    type: "UnionToArray",
    unit,
    input: (size) => unions.inOrder(input(size)),
    rightAt,
    errorAt,
    cause,
  };
}

function inBothForms(limit: (form: Form) => Limit): Limit[] {
  return forms.map(limit);
}

function list(
  type: string,
  unit: string,
  input: (size: number, form: Form) => Input,
  most: number,
): Limit[] {
  return inBothForms((form) => ({
    type,
    unit: `${form} ${unit}`,
    input: (size) => input(size, form),
    rightAt: most,
    errorAt: most + 1,
    cause: "its size guard",
  }));
}

export const limits: readonly Limit[] = [
  union(
    "strings",
    (size) => unions.strings(unions.words(size)),
    [9_999, 10_000],
    "its size guard",
  ),
  ...inBothForms((form) =>
    union(
      `${form} discriminated objects`,
      (size) => unions.discriminated(size, form),
      [5_000, 10_000],
      "its size guard",
    ),
  ),
  ...inBothForms((form) =>
    union(
      `${form} objects with no discriminant`,
      (size) => unions.undiscriminated(size, form),
      [316, 317],
      "its size guard",
    ),
  ),
  union(
    "non-ASCII characters at one fork",
    unions.nonAsciiKeys,
    [316, 317],
    "its size guard",
  ),
  union(
    "characters of shared prefix",
    unions.longKeys,
    [980, 1_000],
    "the count of tail calls",
  ),
  union(
    "keys that each extend the last",
    unions.extendingKeys,
    [500, 501],
    "the count of tail calls",
  ),
  union(
    "forks inside each other",
    unions.forkingKeys,
    [32, 33],
    "the depth of recursion",
  ),
  ...list("MergePluginSchemas", "plugins", overridingPlugins, 2_000),
  ...list("KeysOfTypes", "models", modelNames, 900),
  ...list("ArrayToIntersection", "models", modelIntersection, 900),
];
