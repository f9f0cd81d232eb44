import { expect, test } from "vitest";
import { imported, range, sourceOf } from "../../tools/bench/source.js";
import { instantiationsOf } from "../../tools/compiler/in-process.js";

function defaults(variables: number): string {
  const each = (member: string): string =>
    range(variables)
      .map((n) => `K${n}${member};`)
      .join(" ");
  return sourceOf(imported("DiscriminatedDefaults", "type-anatomy/config"), {
    setup: `
      import type { StandardSchemaV1 } from "type-anatomy";
      type Values<Value> = { NODE_ENV: "a" | "b" | "c"; ${each(": Value")} };
      type Others = { ${each("?: string")} };`,
    args: "StandardSchemaV1<Values<string>, Values<number>>",
    checks: [["Result", "{ a?: Others; b?: Others; c?: Others }"]],
  });
}

test("DiscriminatedDefaults is linear up to 300 variables", () => {
  const small = instantiationsOf(defaults(30));
  const large = instantiationsOf(defaults(300));
  expect(small).toBeLessThan(1_500);
  expect(large).toBeLessThan(6_500);
  expect(large / small).toBeLessThan(11);
});
