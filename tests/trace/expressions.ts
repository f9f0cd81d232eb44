import fc from "fast-check";

/** Recursive types for the generated ones to call: loops, nested calls, and two that take turns. */
const library = `
type Reverse<L, Done extends unknown[] = []> = L extends readonly [infer H, ...infer R] ? Reverse<R, [H, ...Done]> : Done;
type Letters<S> = S extends \`\${infer H}\${infer R}\` ? [H, ...Letters<R>] : [];
type Even<L> = L extends [unknown, ...infer R] ? Odd<R> : true;
type Odd<L> = L extends [unknown, ...infer R] ? Even<R> : false;
type Deep<T> = T extends object ? { readonly [K in keyof T]: Deep<T[K]> } : T;
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
interface Box<T> { held: T; kind: T extends string ? "text" : "other" }
enum Side { Left, Right }
`;

const constants = [
  "never",
  "any",
  "unknown",
  "boolean",
  "string",
  "number",
  "undefined",
  "null",
  "true",
  "1",
  '"a"',
  '"ab"',
  '"a" | "b"',
  "[]",
  "{}",
  "object",
  "Side",
  '[1, "a"]',
  "readonly [1, 2?, ...string[]]",
  "{ a: 1; readonly b?: 2 }",
  "{ [key: string]: 1 }",
  "{ a: 1 } & { a: 2 }",
];

/** A type that may use the parameters in `names` and the aliases in `aliases`. */
function expression(
  depth: number,
  names: readonly string[],
  aliases: readonly string[],
): fc.Arbitrary<string> {
  const constant = fc.constantFrom(...constants).map((text) => `(${text})`);
  const leaf =
    names.length > 0
      ? fc.oneof(constant, fc.constantFrom(...names), fc.constantFrom(...names))
      : constant;
  if (depth === 0) return leaf;
  const inner = (...more: string[]): fc.Arbitrary<string> =>
    fc
      .constant(more)
      .chain(() => expression(depth - 1, [...names, ...more], aliases));
  const any = inner();
  const [caught, key] = [`I${depth}`, `K${depth}`];
  /** Fills each `_` of one of the forms with the next part. */
  const form = (
    forms: readonly string[],
    ...parts: fc.Arbitrary<string>[]
  ): fc.Arbitrary<string> =>
    fc
      .tuple(fc.constantFrom(...forms), ...parts)
      .map(
        ([text, ...rest]) =>
          `(${text.replace(/_/g, () => rest.shift() ?? "")})`,
      );
  const side = fc.oneof(leaf, any);
  const patterns = [
    "[infer I, ...unknown[]]",
    "{ a: infer I }",
    "`a${infer I}`",
    "infer I",
    "(infer I extends string)",
    "(infer I)[]",
    "Box<infer I>",
  ];
  return fc.oneof(
    leaf,
    form(
      ["_ extends _ ? _ : _", "[_] extends [_] ? _ : _"],
      side,
      side,
      any,
      any,
    ),
    form(
      patterns.map(
        (pattern) => `_ extends ${pattern.replace("I", caught)} ? _ : _`,
      ),
      side,
      inner(caught),
      any,
    ),
    form(
      ["", "readonly ", "-readonly "].flatMap((before) =>
        ["", "?", "-?"].map(
          (after) => `{ ${before}[${key} in keyof _]${after}: _ }`,
        ),
      ),
      side,
      inner(key),
    ),
    form(
      [
        `{ [${key} in keyof _ as _ & string]: _ }`,
        `{ [${key} in _ & string as _ & PropertyKey]: _ }`,
      ],
      side,
      inner(key),
      inner(key),
    ),
    form(
      [
        "_ | _",
        "_ & _",
        "[_, _]",
        "{ a: _; b?: _ }",
        "(value: _) => _",
        "Same<_, _>",
        "Exclude<_, _>",
        "`${_ & string}-${_ & string}`",
      ],
      any,
      any,
    ),
    form(
      [
        "keyof _",
        "_[]",
        "[...(_ & unknown[]), 1]",
        '(_ & { a: unknown })["a"]',
        'Box<_>["kind"]',
        "Uppercase<_ & string>",
        "NoInfer<_>",
        "Reverse<_>",
        "Letters<_>",
        "Even<_>",
        "Deep<_>",
        "Partial<_>",
      ],
      any,
    ),
    ...(aliases.length > 0
      ? [
          {
            weight: 3,
            arbitrary: form(
              aliases.map((alias) => `${alias}<_, _>`),
              side,
              side,
            ),
          },
        ]
      : []),
  );
}

/** A file whose `Result` uses two generated generic aliases, the second of which may use the first. */
export const programs: fc.Arbitrary<string> = fc
  .tuple(
    expression(2, ["T", "U"], []),
    expression(3, ["T", "U"], ["First"]),
    expression(1, [], []),
    expression(1, [], ["First"]),
  )
  .map(
    ([first, second, one, other]) =>
      `${library}type First<T, U> = ${first};\ntype Second<T, U> = ${second};\ntype Result = Second<${one}, ${other}>;\n`,
  );
