import { expect, test } from "vitest";
import { errorsOf } from "../../tools/compiler/in-process.js";
import { compile } from "../../tools/compiler/run.js";
import { repository } from "../../tools/declarations/project.js";
import { declaredBy } from "../../tools/compiler/top-level.js";
import { includeSource } from "../../tools/extract/include.js";
import { fixture, lines } from "./fixture.js";

const types = {
  "types/shared.d.ts": `type Step = 0;\nexport type Box<T> = [T, Step];\nexport {};`,
  "types/a.d.ts": lines(
    `import type { Box as Crate } from "./shared.js";`,
    "",
    "/** A step. */",
    "// prettier-ignore",
    "type Step<T> = Crate<T>;",
    "",
    "/**",
    " * Public.",
    " *",
    " * @example",
    " * ```ts",
    " * // @errors: 2322",
    " * @decorated",
    " * ```",
    " * @typeParam T - Anything.",
    " */",
    "export interface A<T> {",
    "  /** @example 1 */",
    "  step: Step<T>;",
    "}",
    "",
    "export {};",
  ),
};

const step = lines("/** A step. */", "type Step<T> = Crate<T>;");
const publicType = lines(
  "/**",
  " * Public.",
  " *",
  " * @typeParam T - Anything.",
  " */",
  "export interface A<T> {",
  "  step: Step<T>;",
  "}",
);

test("shows a declaration as written, less its examples, and hides the rest", () => {
  const { hidden, shown } = includeSource(
    "types/a.d.ts",
    ["A"],
    fixture(types),
  );
  expect(shown).toBe(publicType);
  expect(errorsOf(`${hidden}${shown}const step: Step<1> = [1, 0];`)).toEqual(
    [],
  );
});

test("shows a private declaration, and hides only what it needs", () => {
  expect(includeSource("types/a.d.ts", ["Step"], fixture(types))).toEqual({
    hidden: lines(
      "export type { Step };",
      "",
      "type SharedStep = 0;",
      "",
      "type Crate<T> = [T, SharedStep];",
    ),
    shown: step,
  });
});

test("shows all when none is named, and keeps the file's order", () => {
  const project = fixture(types);
  const all = includeSource("types/a.d.ts", [], project);
  expect(all.shown).toBe(`${step}\n${publicType}`);
  expect(includeSource("types/a.d.ts", ["A", "Step"], project)).toEqual(all);
});

test("an example's siblings are inlined, and its packages stay imported", () => {
  const project = fixture({
    "examples/app/limit.ts": lines(
      `import { z } from "zod";`,
      "const { size } = { size: 2 };",
      "export const limits = { size, schema: z.number() };",
      "export default function twice(n: number): number { return 2 * n; }",
    ),
    "examples/app/main.ts": lines(
      `import * as v from "valibot";`,
      `import { type ZodNumber, z } from "zod";`,
      `import type { Unused } from "kit";`,
      `import double, { limits } from "./limit.js";`,
      `const size = "large";`,
      "export const main: [string, number, ZodNumber, unknown] =",
      "  [size, double(limits.size), limits.schema, [z, v]];",
      "console.log(main);",
    ),
  });
  const file = "examples/app/main.ts";
  const { hidden, shown } = includeSource(file, ["main"], project);
  expect(hidden).toBe(
    lines(
      `import * as v from "valibot";`,
      `import { z } from "zod";`,
      `import type { ZodNumber } from "zod";`,
      "export {};",
      "",
      "const { size: limitSize } = { size: 2 };",
      "",
      "const limits = { size: limitSize, schema: z.number() };",
      "",
      "function double(n: number): number { return 2 * n; }",
      "",
      `const size = "large";`,
    ),
  );
  expect(errorsOf(hidden + shown)).toEqual([]);
  expect(shown).not.toContain("console.log");
  expect(includeSource(file, [], project).shown).toContain("console.log");
});

test("a value that must stand between two shown values is shown too", () => {
  const project = fixture({
    "examples/order.ts": lines(
      "export const first = 1;",
      "const between = first + 1;",
      "const later = (): typeof first => first;",
      "export const last = between + later();",
    ),
  });
  const { hidden, shown } = includeSource(
    "examples/order.ts",
    ["first", "last"],
    project,
  );
  expect(shown).toContain("const between");
  expect(hidden).toContain("const later");
  expect(errorsOf(hidden + shown)).toEqual([]);
});

test("a re-export of a package can be shown", () => {
  const source = lines("/** The spec. */", `export type { Spec } from "spec";`);
  const project = fixture({ "types/spec.d.ts": source });
  expect(includeSource("types/spec.d.ts", ["Spec"], project).shown).toBe(
    source,
  );
});

test("an unknown file or name is an error that offers the nearest", () => {
  const project = fixture(types);
  expect(() => includeSource("types/share.d.ts", [], project)).toThrow(
    `There is no source file "types/share.d.ts" in types/ or examples/. Did you mean types/shared.d.ts?`,
  );
  expect(() => includeSource("types/a.d.ts", ["Steps"], project)).toThrow(
    `types/a.d.ts has no top-level declaration "Steps". Did you mean Step?`,
  );
  expect(() => includeSource("types/index.d.ts", [], project)).toThrow(
    "types/index.d.ts declares nothing.",
  );
});

test("every file of types/ and examples/ compiles when it is included", async () => {
  const modules = [...repository().files]
    .filter(([, source]) => source.statements.flatMap(declaredBy).length > 0)
    .map(([file]): [string, string] => {
      const { hidden, shown } = includeSource(file, []);
      return [file.replace(".d.ts", ".ts"), hidden + shown];
    });
  const { ok, output } = await compile("7.1", Object.fromEntries(modules), {
    compilerOptions: {
      lib: ["es2023", "dom", "dom.iterable"],
      types: ["node"],
      noUnusedLocals: true,
      verbatimModuleSyntax: true,
    },
  });
  expect({ ok, output }).toEqual({ ok: true, output: "" });
});
