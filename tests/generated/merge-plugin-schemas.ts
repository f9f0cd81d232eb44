import fc from "fast-check";
import { assertSame } from "./batch.js";
import { tupleOf, unionOf } from "./literals.js";
import type { Property } from "./property.js";
import {
  instancesOf,
  needsOptionalToString,
  printShape,
  shapeOf,
  spread,
  type Instance,
  type Shape,
} from "./spread.js";

/** One element of the list, and the schemas that it can hold at run time. */
interface Element {
  readonly text: string;
  readonly choices: readonly Instance[];
}

const schema = shapeOf(String, 3);

function elementOf(schemas: readonly Shape[]): Element {
  return {
    text: unionOf(schemas.map((shape) => `{ schema: ${printShape(shape)} }`)),
    choices: schemas.flatMap(instancesOf),
  };
}

const plugin = fc
  .tuple(schema, fc.nat(4), schema)
  .map(([one, roll, other]) => elementOf(roll === 4 ? [one, other] : [one]));

const optional = plugin.map(({ text, choices }) => ({
  text: `(${text})?`,
  choices: [...choices, {}],
}));

const rest = plugin.map(({ text, choices }) => ({
  text: `...(${text})[]`,
  choices: [...choices, {}],
}));

/** What the grammar of tuples allows after the required elements. */
const ending: fc.Arbitrary<readonly Element[]> = fc.oneof(
  fc.constant([]),
  fc.array(optional, { maxLength: 2 }),
  fc.tuple(optional, rest),
  fc
    .tuple(rest, fc.array(plugin, { maxLength: 2 }))
    .map(([array, trailing]) => [array, ...trailing]),
);

export const mergePluginSchemas: Property = {
  name: "MergePluginSchemas",
  exempt: needsOptionalToString,
  cases: fc
    .tuple(
      // More than ten, so that positions of two digits are compared.
      fc.array(plugin, { maxLength: 13, size: "max" }),
      ending,
      fc.constantFrom("", "readonly "),
    )
    .map(([required, end, modifier]) => {
      const elements = [...required, ...end];
      const plugins = modifier + tupleOf(elements.map(({ text }) => text));
      const expected = spread(elements.map(({ choices }) => choices));
      return {
        "case.ts": [
          `import type { MergePluginSchemas } from "type-anatomy";`,
          assertSame(`MergePluginSchemas<${plugins}>`, printShape(expected)),
        ].join("\n"),
      };
    }),
};
