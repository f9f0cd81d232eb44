import { expect, test } from "vitest";
import { errorsOf } from "../../tools/compiler/in-process.js";

function errorsIn(source: string): string {
  return errorsOf(`
    import type { ObserverFactory } from "type-anatomy/observer";
    declare const observerFactory: ObserverFactory;
    const editor = observerFactory({ actions: ["save", "close"] });
    ${source}
  `).join("\n");
}

test("an undeclared action", () => {
  expect(errorsIn(`editor.trigger("open");`)).toMatchInlineSnapshot(
    `"TS2345 at \`"open"\`: Argument of type '"open"' is not assignable to parameter of type '"save" | "close"'."`,
  );
});

test("a trigger with no action", () => {
  expect(errorsIn(`editor.trigger();`)).toMatchInlineSnapshot(
    `"TS2554 at \`trigger\`: Expected 1 arguments, but got 0."`,
  );
});

test("a misspelt action in a subscription", () => {
  expect(
    errorsIn(`editor.observe({ action: "clsoe", observer() {} });`),
  ).toMatchInlineSnapshot(
    `"TS2820 at \`action\`: Type '"clsoe"' is not assignable to type '"save" | "close"'. Did you mean '"close"'?"`,
  );
});

test("an observer that wants data where there is no accessor", () => {
  expect(errorsIn(`observerFactory({}).observe((data: number) => data);`))
    .toMatchInlineSnapshot(`
    "TS2345 at \`(data: number) => data\`: Argument of type '(data: number) => number' is not assignable to parameter of type '() => unknown'.
      Target signature provides too few arguments. Expected 1 or more, but got 0."
  `);
});

test("a misspelt setting", () => {
  expect(errorsIn(`observerFactory({ actions: ["save"], accessor: () => 1 });`))
    .toMatchInlineSnapshot(`
    "TS2322 at \`accessor\`: Type '() => 1' is not assignable to type '(() => 1) & { error: "Unknown setting: use actions or dataAccessor"; }'.
      Type '() => 1' is not assignable to type '{ error: "Unknown setting: use actions or dataAccessor"; }'."
  `);
});
