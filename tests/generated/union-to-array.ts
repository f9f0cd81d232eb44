import fc from "fast-check";
import { assertSame } from "./batch.js";
import { print, sorted, tupleOf, unionOf, type Literal } from "./literals.js";
import type { Property } from "./property.js";

const literal = fc.oneof(
  // Two letters make for shared prefixes, and for strings that extend others.
  fc.string({ unit: fc.constantFrom("a", "b"), maxLength: 6 }),
  fc.string({ unit: "grapheme-ascii", maxLength: 4 }),
  fc.constantFrom("0", "10", "9", "true", "null", "${a}"),
  fc.nat(120),
  fc.maxSafeNat(),
  fc.constantFrom<Literal>(false, true, null, undefined),
);

/** Members whose order is not promised. They must all arrive, at the end. */
const unordered = fc.shuffledSubarray(
  [
    ...["-1", "1.5", "7n", "symbol", "Date", "string[]", "() => 1"],
    ...["{ a: 1 }", "{ readonly a: 1 }", "{ a: 1; b: 2 }"],
  ],
  { maxLength: 4 },
);

/** Ranks shuffle the members in a way that survives shrinking. */
const members = fc.uniqueArray(fc.record({ literal, rank: fc.nat(99) }), {
  maxLength: 24,
  size: "max",
  selector: (member) => member.literal,
});

export const unionToArray: Property = {
  name: "UnionToArray",
  cases: fc.tuple(members, unordered).map(([members, others]) => {
    const literals = members.map((member) => member.literal);
    const shuffled = members
      .toSorted((left, right) => left.rank - right.rank)
      .map((member) => print(member.literal));
    const half = Math.floor(literals.length / 2);
    const [first, second] = [literals.slice(0, half), literals.slice(half)];
    const ordered = sorted(literals).map(print);
    const rest = others.map((_, index) => `Result[${ordered.length + index}]`);
    const other = unionOf(others.map((type) => `(${type})`));
    return {
      // Up to 6.0, the order in which a compiler first meets literals sticks.
      "met-first.ts": `export type Met = ${unionOf(shuffled)};`,
      "half.ts": `export type Half = ${unionOf(first.map(print))};`,
      "case.ts": [
        `import type { UnionToArray } from "type-anatomy";`,
        `import type { Half } from "./half.js";`,
        `type Other = ${other};`,
        `type Result = UnionToArray<${unionOf(second.map(print))} | Other | Half>;`,
        assertSame("Result", tupleOf([...ordered, ...rest])),
        assertSame(unionOf(rest), "Other"),
      ].join("\n"),
    };
  }),
};
