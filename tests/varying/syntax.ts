import fc from "fast-check";

/** Generated source text. */
export type Source = fc.Arbitrary<string>;

/** The booleans that a case may read. It is run with each both ways. */
export const conditions: readonly string[] = ["on1", "on2", "on3"];

export const condition: Source = fc.constantFrom(...conditions);

/** A template whose holes are generated: code`f(${argument})`. */
export function code(
  texts: TemplateStringsArray,
  ...holes: readonly (Source | string)[]
): Source {
  const parts = holes.map((hole) =>
    typeof hole === "string" ? fc.constant(hole) : hole,
  );
  return fc.tuple(...parts).map((all) => String.raw({ raw: texts }, ...all));
}

/** One of these strings, as a literal. */
export function quoted(...texts: readonly string[]): Source {
  return fc.constantFrom(...texts.map((text) => JSON.stringify(text)));
}

/** A value, or a ternary of two. */
export function either(value: Source): Source {
  return fc.oneof(value, code`(${condition} ? ${value} : ${value})`);
}

/** A property that is always there, though its value may vary. */
export function member(key: string, value: Source): Source {
  return code`${key}: ${either(value)}`;
}

/** A property that is absent, present, or spread in under a condition. */
export function spreadMember(key: string, value: Source): Source {
  return fc.oneof(
    fc.constant(""),
    member(key, value),
    // Inside a ternary, a bare condition could be narrowed to `false`.
    code`...(Boolean(${condition}) && { ${key}: ${value} })`,
    code`...(${condition} ? { ${key}: ${value} } : {})`,
  );
}

/** As `spreadMember`, and its value may be `undefined` too. */
export function optionalMember(key: string, value: Source): Source {
  return fc.oneof(
    { arbitrary: spreadMember(key, value), weight: 3 },
    { arbitrary: code`${key}: ${condition} ? ${value} : undefined`, weight: 1 },
  );
}

/** An object literal of those members that are not absent. */
export function objectOf(...members: readonly Source[]): Source {
  return fc
    .tuple(...members)
    .map((all) => `{ ${all.filter((text) => text !== "").join(", ")} }`);
}

/** An array literal, whose elements may be ternaries and conditional spreads. */
export function listOf(element: Source, maxLength = 3): Source {
  const entry = fc.oneof(
    { arbitrary: either(element), weight: 3 },
    { arbitrary: code`...(${condition} ? [${element}] : [])`, weight: 1 },
  );
  return fc.array(entry, { maxLength }).map((all) => `[${all.join(", ")}]`);
}
