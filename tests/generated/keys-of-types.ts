import fc from "fast-check";
import { assertSame } from "./batch.js";
import { print, sorted, tupleOf, unionOf, type Key } from "./literals.js";
import type { Property } from "./property.js";
import { printShape, shapeOf, type Shape } from "./spread.js";

// Models give a shared key different literals, which collapses an intersection.
const model = shapeOf(String, 3);

/** The key `1` is left out: in one array, it and `"1"` are two members. */
const arrayModel = model.map((shape) => shape.filter(({ key }) => key !== 1));

const list = fc.record({
  leading: fc.array(model, { maxLength: 8 }),
  rest: fc.array(arrayModel, { maxLength: 3 }),
  trailing: fc.array(model, { maxLength: 2 }),
  modifier: fc.constantFrom("", "readonly "),
});

/** The keys of each place in turn, sorted, less those that came before. */
function expectedKeys(places: readonly Shape[]): Key[] {
  const keys = places.flatMap(
    (place) => sorted(place.map(({ key }) => key)) as Key[],
  );
  const names = keys.map(String);
  return keys.filter((key, index) => names.indexOf(String(key)) === index);
}

/** The property, of whichever `KeysOfTypes` that `declaration` provides. */
export function keysProperty(declaration: string): Property {
  return {
    name: "KeysOfTypes",
    cases: list.map(({ leading, rest, trailing, modifier }) => {
      const elements = [
        ...leading.map(printShape),
        ...(rest.length > 0 ? [`...(${unionOf(rest.map(printShape))})[]`] : []),
        ...trailing.map(printShape),
      ];
      const keys = expectedKeys([...leading, rest.flat(), ...trailing]);
      const actual = `KeysOfTypes<${modifier}${tupleOf(elements)}>`;
      return {
        "case.ts": `${declaration}\n${assertSame(actual, tupleOf(keys.map(print)))}`,
      };
    }),
  };
}

export const keysOfTypes: Property = keysProperty(
  `import type { KeysOfTypes } from "type-anatomy";`,
);
