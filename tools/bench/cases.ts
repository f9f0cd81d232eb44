import * as objects from "./object-inputs.js";
import { ours } from "./results.js";
import { imported, sourceOf, type Input, type Subject } from "./source.js";
import * as unions from "./union-inputs.js";

export interface Case {
  readonly type: string;
  readonly input: string;
  readonly timeoutSeconds: number;
  /** The module to compile, for each library. */
  readonly sources: Readonly<Record<string, string>>;
}

const defaultTimeout = 15;

const shortVersion = (name: string): Subject =>
  imported(name, "type-anatomy/short");

function unionCases(): Case[] {
  const peers: Record<string, Subject> = {
    "type-fest": imported("UnionToTuple", "type-fest"),
    "@ark/util": imported("unionToTuple", "@ark/util"),
    "short version": shortVersion("UnionToArray"),
  };
  const { strings, words, domKeys, everydayKeys } = unions;
  const inputs: [string, unions.UnionInput, number?][] = [
    ["3 everyday keys", strings(everydayKeys.slice(0, 3))],
    ["10 everyday keys", strings(everydayKeys)],
    ["HTML tag names", strings(domKeys("HTMLElementTagNameMap"))],
    ["Window event names", strings(domKeys("WindowEventMap"))],
    ["CSS keys", strings(domKeys("CSSStyleDeclaration")), 90],
    ["200 strings", strings(words(200))],
    ["2,000 strings", strings(words(2000))],
    ["5,000 strings", strings(words(5000))],
    ["1,000 integers", unions.integers(1000)],
    ["An enum of 300", unions.enumMembers(300)],
    ...[3, 6, 12].map((size): [string, unions.UnionInput] => [
      `100 unions of ${size} everyday keys`,
      unions.manyUnions(size),
    ]),
    ["100 object types", unions.discriminated(100)],
    ["300 discriminated objects", unions.discriminated(300), 60],
    ["TSESTree.Node", unions.syntaxTree(), 60],
    ["100 objects with no discriminant", unions.undiscriminated(100)],
    ["10 keys of 200 characters", unions.longKeys(200)],
    ["60 keys that each extend the last", unions.extendingKeys(60)],
  ];
  return inputs.map(([label, input, timeoutSeconds = defaultTimeout]) => ({
    type: "UnionToArray",
    input: label,
    timeoutSeconds,
    sources: {
      [ours]: sourceOf(imported("UnionToArray"), unions.inOrder(input)),
      ...Object.fromEntries(
        Object.entries(peers).map(([name, peer]) => [
          name,
          sourceOf(peer, input),
        ]),
      ),
    },
  }));
}

/** Cases for a type whose only peer, if it has one, is its short version. */
function casesOf(
  type: string,
  short: Subject | undefined,
  inputs: Record<string, Input>,
): Case[] {
  return Object.entries(inputs).map(([label, input]) => ({
    type,
    input: label,
    timeoutSeconds: defaultTimeout,
    sources: {
      [ours]: sourceOf(imported(type), input),
      ...(short && { "short version": sourceOf(short, input) }),
    },
  }));
}

export function allCases(): Case[] {
  return [
    ...unionCases(),
    // These two show how the cost grows, for which the peers are not needed.
    ...casesOf("UnionToArray", undefined, {
      "200 discriminated objects": unions.inOrder(unions.discriminated(200)),
      "2,000 discriminated objects": unions.inOrder(unions.discriminated(2000)),
    }),
    ...casesOf("MergePluginSchemas", shortVersion("MergePluginSchemas"), {
      "5 Zod plugins": objects.zodPlugins(5),
      "40 Zod plugins": objects.zodPlugins(40),
      "100 Zod plugins": objects.zodPlugins(100),
      "50 plugins that override one key": objects.overridingPlugins(50),
      "500 plugins that override one key": objects.overridingPlugins(500),
    }),
    ...casesOf("KeysOfTypes", shortVersion("KeysOfTypes"), {
      "5 models": objects.modelNames(5),
      "200 models": objects.modelNames(200),
      "200 inline models": objects.modelNames(200, "inline"),
    }),
    ...casesOf("ArrayToIntersection", undefined, {
      "200 models": objects.modelIntersection(200),
    }),
    ...casesOf("ResolvedMethods", shortVersion("ResolvedMethods"), {
      "50 entities of 8 methods": objects.entities(50),
      "50 methods": objects.ownMethods(50),
      "500 methods": objects.ownMethods(500),
      "5,000 methods": objects.ownMethods(5000),
    }),
  ];
}
