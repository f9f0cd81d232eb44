import {
  modelIntersection,
  modelNames,
  overridingPlugins,
} from "./object-inputs.js";
import type { Input } from "./source.js";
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

export const limits: readonly Limit[] = [
  union(
    "strings",
    (size) => unions.strings(unions.words(size)),
    [9_999, 10_000],
    "its fuse",
  ),
  union("object types", unions.objects, [316, 317], "its fuse"),
  union(
    "non-ASCII characters at one fork",
    unions.nonAsciiKeys,
    [316, 317],
    "its fuse",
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
    [500, 600],
    "the count of instantiations",
  ),
  union(
    "forks inside each other",
    unions.forkingKeys,
    [31, 32],
    "the depth of recursion",
  ),
  {
    type: "MergePluginSchemas",
    unit: "plugins",
    input: overridingPlugins,
    rightAt: 2_000,
    errorAt: 2_001,
    cause: "its fuse",
  },
  {
    type: "KeysOfTypes",
    unit: "models",
    input: modelNames,
    rightAt: 900,
    errorAt: 901,
    cause: "its fuse",
  },
  {
    type: "ArrayToIntersection",
    unit: "models",
    input: modelIntersection,
    rightAt: 900,
    errorAt: 901,
    cause: "its fuse",
  },
];
