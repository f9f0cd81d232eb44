import { expect, test } from "vitest";
import { imported, range, sourceOf } from "../../tools/bench/source.js";
import { instantiationsOf } from "../../tools/compiler/in-process.js";
import { compile } from "../../tools/compiler/run.js";

const merge = imported("MergePluginSchemas");

/** Each plugin has a key of its own, and sets `SHARED` to its position. */
function plugins(count: number, modifier = ""): string {
  return range(count)
    .map(
      (n) =>
        `{ schema: { K${n}: ${n}; SHARED${n > 0 ? modifier : ""}: ${n} } }`,
    )
    .join(", ");
}

function expected(count: number, shared: string): string {
  return `{ ${range(count)
    .map((n) => `K${n}: ${n};`)
    .join(" ")} SHARED: ${shared} }`;
}

function overriding(count: number): string {
  return sourceOf(merge, {
    args: `[${plugins(count)}]`,
    checks: [["Result", expected(count, String(count - 1))]],
  });
}

function mayOverride(count: number): string {
  return sourceOf(merge, {
    args: `[${plugins(count, "?")}]`,
    checks: [["Result", expected(count, range(count).join(" | "))]],
  });
}

function application(count: number): string {
  const calls = range(count).map(
    (n) =>
      `createPlugin({ id: "", name: "", base: { K${n}: text }, when: { on: { SHARED: {} as StandardSchemaV1<${n}> } } })({ on: true })`,
  );
  const own = range(count)
    .map((n) => `readonly K${n}: string;`)
    .join(" ");
  return `
    import type { CreateEnv, CreatePlugin, StandardSchemaV1 } from "type-anatomy";
    import type { Equal } from "./exercises/assert.js";
    declare const createEnv: CreateEnv;
    declare const createPlugin: CreatePlugin;
    declare const text: StandardSchemaV1<string>;
    const env = createEnv({ plugins: [${calls.join(", ")}], server: { PORT: text }, runtimeEnv: {} });
    const right: Equal<typeof env, { ${own} readonly SHARED: ${count - 1}; readonly PORT: string }> = true;
  `;
}

test("MergePluginSchemas on three plugins", () => {
  expect(instantiationsOf(overriding(3))).toBeLessThan(2_700);
});

test("MergePluginSchemas is linear up to 500 plugins that override one key", () => {
  const small = instantiationsOf(overriding(50));
  const large = instantiationsOf(overriding(500));
  expect(large).toBeLessThan(254_000);
  expect(large / small).toBeLessThan(15);
});

test("MergePluginSchemas is linear when every plugin may override", () => {
  const small = instantiationsOf(mayOverride(15));
  const large = instantiationsOf(mayOverride(150));
  expect(large).toBeLessThan(101_000);
  expect(large / small).toBeLessThan(15);
});

test("the chain from createPlugin to createEnv is linear", () => {
  const small = instantiationsOf(application(2));
  const large = instantiationsOf(application(20));
  expect(small).toBeLessThan(44_800);
  expect(large).toBeLessThan(266_000);
  expect(large / small).toBeLessThan(10);
});

test("2,000 plugins are right, and one more is an error", async () => {
  const { errors } = await compile(
    "7.1",
    {
      "at.ts": overriding(2000),
      "past.ts": sourceOf(merge, { args: `[${plugins(2001)}]`, checks: [] }),
    },
    { timeoutMs: 60_000 },
  );
  expect(errors).toMatchObject([{ file: "past.ts", code: 2589 }]);
});
