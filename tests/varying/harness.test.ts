import fc from "fast-check";
import { expect, test } from "vitest";
import { compilerOf, errorsOfCases } from "../generated/batch.js";
import { confirm } from "../generated/property.js";
import { code, objectOf, optionalMember, quoted } from "./syntax.js";
import { varying } from "./varying.js";

const native = compilerOf("7.1");

function wrap({ text }: { text?: string }) {
  if (text === "throw") throw new Error("as asked");
  return text === undefined ? {} : { found: Promise.resolve([{ text }]) };
}

/** The property of `wrap`, if it is declared with this signature. */
function claiming(signature: string, calls: fc.Arbitrary<string>) {
  return varying({
    name: "wrap",
    scope: { wrap },
    declarations: `declare function wrap${signature};`,
    calls: code`const result = wrap(${calls});`,
  });
}

const takes = "(options: { text?: string })";
const found = (text: string) => `Promise<{ text: ${text} }[]>`;

test("only a true and definite type passes", async () => {
  const call = `{ text: on1 ? "a" : undefined }`;
  const honest = `${takes}: { found?: ${found("string")} }`;
  const claims = {
    honest: [honest, call],
    literal: [`${takes}: { found?: ${found('"a"')} }`, call],
    trulyEmpty: [`${takes}: {}`, "{}"],
    alwaysThere: [`${takes}: { found: ${found("string")} }`, call],
    wrongLeaf: [`${takes}: { found?: ${found("number")} }`, call],
    notPromised: [`${takes}: { found?: { text: string }[] }`, call],
    any: [`${takes}: any`, call],
    unknown: [`${takes}: unknown`, call],
    never: [`${takes}: never`, call],
    empty: [`${takes}: {}`, call],
    object: [`${takes}: object`, call],
    deepAny: [`${takes}: { found?: ${found("any")} }`, call],
    deepUnknown: [`${takes}: { found?: ${found("unknown")} }`, call],
    deepEmpty: [`${takes}: { found?: ${found("{}")} }`, call],
    refused: [honest.replace(takes, "(options: never)"), call],
    throws: [honest, `{ text: on1 && !on2 ? "throw" : "a" }`],
  } as const;
  const cases = Object.values(claims).map(async ([signature, options]) => {
    const { cases, complete } = claiming(signature, fc.constant(options));
    return (await complete?.(fc.sample(cases, 1)[0] ?? {})) ?? {};
  });
  const errors = await errorsOfCases(native, await Promise.all(cases));
  const passed = Object.keys(claims).filter((_, at) => !errors[at]?.length);
  expect(passed).toEqual(["honest", "literal", "trulyEmpty"]);
});

test("a lying type fails with its seed, a small call and the run that shows it", async () => {
  const lie = claiming(
    `${takes}: { found: ${found("string")} }`,
    objectOf(optionalMember("text", quoted("a", "b"))).filter((options) =>
      options.includes("on"),
    ),
  );
  const failure = confirm(native, [lie], { seed: 7, count: 10 });
  await expect(failure).rejects.toThrow(
    "GENERATED_SEED=7 GENERATED_CASES=10 npx vitest run tests/varying",
  );
  await expect(failure).rejects.toThrow(
    /\(\{ +\}\) satisfies Result; \/\/ \{on1:false\}/,
  );
});
