import { expect, test } from "vitest";
import { instantiationsOf } from "../../tools/compiler/in-process.js";

const times = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

function costOf(routes: number, source: string): number {
  const route = (i: number): string =>
    `"/r${i}/:id": { GET: { response: ${i} }; PUT: { body: ${i}; response: null } };`;
  return instantiationsOf(`
    import type * as Http from "type-anatomy/http";
    import type { Equal, Expect } from "./exercises/assert.js";
    interface Api { ${times(routes, route)} }
    ${source}
  `);
}

function calls(routes: number, count: number): number {
  const call = (i: number): string => `
    const r${i} = await api("/r${i}/:id", { params: { id: "1" } });
    type Check${i} = Expect<Equal<typeof r${i}.data, ${i} | null>>;`;
  return costOf(
    routes,
    `declare const api: Http.TypedFetch<Api>; ${times(count, call)}`,
  );
}

function intercepted(routes: number): number {
  const entry = (i: number): string => `{
    matcher: "/r${i}/*",
    handler({ path }) { type Check = Expect<Equal<typeof path, "/r${i}/:id">>; },
  },`;
  return costOf(
    routes,
    `declare const define: Http.DefineInterceptors<Api>;
    define({ before: [${times(5, entry)}] });`,
  );
}

function entities(count: number): number {
  return costOf(
    0,
    `import type { DefineEntity, FieldBuilders } from "type-anatomy/fields";
    declare const f: FieldBuilders;
    declare const entity: DefineEntity;
    const all = [${times(count, (i) => `entity("e${i}", { f${i}: f.int }),`)}] as const;
    declare const api: Http.TypedFetch<Http.EntityRoutes<typeof all>>;
    const { data } = await api("/e0", { method: "POST", body: { f0: 1 } });
    type Check = Expect<Equal<NonNullable<typeof data>["f0"], number>>;`,
  );
}

test("a call costs the same among 500 routes as among 20", () => {
  const large = calls(500, 20);
  expect(large).toBeLessThan(4_900);
  expect(large).toBeLessThan(calls(20, 20) * 1.1);
});

test("five concrete paths over 200 routes grow linearly", () => {
  const call = (i: number): string => `
    const r${i} = await api("/r${i}/7");
    type Check${i} = Expect<Equal<typeof r${i}.data, ${i} | null>>;`;
  const source = `declare const api: Http.UrlFetch<Api>; ${times(5, call)}`;
  const large = costOf(200, source);
  expect(large).toBeLessThan(117_000);
  expect(large / costOf(20, source)).toBeLessThan(10);
});

test("five globs over 200 routes grow linearly", () => {
  const large = intercepted(200);
  expect(large).toBeLessThan(58_000);
  expect(large / intercepted(20)).toBeLessThan(10);
});

test("the routes of 50 entities grow linearly", () => {
  const large = entities(50);
  expect(large).toBeLessThan(11_500);
  expect(large / entities(5)).toBeLessThan(10);
});

test("a glob of 50 stars does not backtrack", () => {
  const match = `Http.MatchesGlob<"${"a".repeat(500)}", "${"*a".repeat(49)}*b">`;
  expect(
    costOf(0, `type Check = Expect<Equal<${match}, false>>;`),
  ).toBeLessThan(880);
});
