import fc from "fast-check";
import { assertSame } from "./batch.js";
import { print, tupleOf, unionOf } from "./literals.js";
import type { Property } from "./property.js";

/** A property's type. One that is a single literal has a rank among the others. */
interface Value {
  readonly type: string;
  readonly rank?: number;
  readonly optional?: boolean;
}

const tagEnum = "enum Tag { High = 10, Low = 9, Below = -1 }";

/** In the order that `UnionToArray` promises. */
const tags: readonly Value[] = [
  ...["", "B", "a", "a b", "ab", "~", 0, 9, 10].map(print),
  ...["Tag.Below", "Tag.Low", "Tag.High"],
].map((type, rank) => ({ type, rank }));

const spoilers: readonly (Value | undefined)[] = [
  undefined,
  { type: '"a"', optional: true },
  ...["string", '"a" | "b"', "true", "Tag", "any"].map((type) => ({ type })),
];

const keys = ["10", "9", "Z", "kind"] as const;

type Shape = Record<(typeof keys)[number], Value | undefined>;

/** A few values for one key, so that members tie. Most are literals. */
const column = fc.array(
  fc.oneof(
    { arbitrary: fc.constantFrom<Value | undefined>(...tags), weight: 5 },
    { arbitrary: fc.constantFrom(...spoilers), weight: 1 },
  ),
  { minLength: 1, maxLength: 4 },
);

/** Each member picks one value of each column. */
const shapes: fc.Arbitrary<Shape[]> = fc
  .tuple(
    fc.tuple(...keys.map(() => column)),
    fc.array(fc.tuple(...keys.map(() => fc.nat(11))), {
      maxLength: 10,
      size: "max",
    }),
  )
  .map(([columns, picks]) =>
    picks.map(
      (pick) =>
        Object.fromEntries(
          columns.map((values, at) => [
            keys[at],
            values[(pick[at] ?? 0) % values.length],
          ]),
        ) as Shape,
    ),
  );

/** The members in order, as runs of those that no key tells apart. */
function runsOf(
  members: readonly Shape[],
  unused: readonly (keyof Shape)[],
): (readonly Shape[])[] {
  const key = unused.find((key) =>
    members.every((member) => member[key]?.rank !== undefined),
  );
  if (key === undefined) return [members];
  return tags.flatMap((tag) => {
    const tied = members.filter((member) => member[key] === tag);
    return tied.length > 0
      ? runsOf(
          tied,
          unused.filter((other) => other !== key),
        )
      : [];
  });
}

function bodyOf(shape: Shape, id: number): string {
  const properties = keys.toReversed().flatMap((key) => {
    const value = shape[key];
    return value ? [`${key}${value.optional ? "?" : ""}: ${value.type}`] : [];
  });
  return `{ ${[...properties, `id: [${id}]`].join("; ")} }`;
}

export const unionOfObjects: Property = {
  name: "UnionToArray of objects",
  // The members are declared in the order in which they were drawn.
  cases: shapes.map((members) => {
    const nameOf = (member: Shape): string => `M${members.indexOf(member)}`;
    const runs = runsOf(members, keys);
    let position = 0;
    const places = runs.map((run) =>
      unionOf(run.map(() => `Result[${position++}]`)),
    );
    return {
      "case.ts": [
        `import type { UnionToArray } from "type-anatomy";`,
        tagEnum,
        ...members.map((member, id) =>
          id % 2
            ? `interface M${id} ${bodyOf(member, id)}`
            : `type M${id} = ${bodyOf(member, id)};`,
        ),
        `type Result = UnionToArray<${unionOf(members.map(nameOf))}>;`,
        assertSame('Result["length"]', String(members.length)),
        assertSame(
          tupleOf(places),
          tupleOf(runs.map((run) => unionOf(run.map(nameOf)))),
        ),
      ].join("\n"),
    };
  }),
};
