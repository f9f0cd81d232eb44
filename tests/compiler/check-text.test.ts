import { expect, test } from "vitest";
import { checkText, resultsOf } from "../../tools/compiler/check-text.js";
import { compileOnDisk } from "../../tools/compiler/disk.js";
import { readFlags } from "../../tools/compiler/flags.js";
import { defaultOptions } from "../../tools/compiler/options.js";
import { layOutType } from "../../tools/compiler/print.js";

const said = (code: string) =>
  checkText(compileOnDisk, code).diagnostics.map(
    ({ line, code, message }) => `${line}: ${code ?? message}`,
  );

test.each([
  ["// @noUnusedLocals", { noUnusedLocals: true }],
  ["// @noUnusedLocals ", { noUnusedLocals: true }],
  ["\t//  @nounusedlocals\r", { noUnusedLocals: true }],
  ["// @strict : False ", { strict: false }],
  ["// @lib: ESNext,  dom", { lib: ["lib.esnext.d.ts", "lib.dom.d.ts"] }],
  ["// @maxNodeModuleJsDepth: 2", { maxNodeModuleJsDepth: 2 }],
  ["// @errors: 2322", {}],
  ["// @ts-expect-error: a directive of the compiler's own", {}],
  ["// @todo an ordinary comment", {}],
])("%j sets %j", (line, set) => {
  const { options, diagnostics } = readFlags(line);
  expect(diagnostics).toEqual([]);
  expect(options).toEqual({ ...defaultOptions, ...set });
});

test.each([
  [
    "// @noUnusedLocal",
    /^Unknown flag @noUnusedLocal. Did you mean noUnusedLocals\b/,
  ],
  ["// @no-unused-locals", /Did you mean noUnusedLocals\b/],
  ["// @lib: dom, esnxt", /^@lib does not take "esnxt". Did you mean esnext\b/],
  ["// @strict: flase", /^@strict does not take "flase". Did you mean false\b/],
  ["// @target: es2202", /^@target does not take "es2202". Did you mean es20/],
  ["// @maxNodeModuleJsDepth: many", /does not take "many".$/],
  ["// @lib esnext", /^Write this flag as `\/\/ @lib: esnext`/],
  ["// @lib", /^Write this flag as `\/\/ @lib: value`/],
])(
  "%j sets nothing, and has the only message, on its line",
  (flag, message) => {
    const code = `String(1);\n${flag}\nconsole.log(1);`;
    expect(checkText(compileOnDisk, code).diagnostics).toEqual([
      {
        line: 2,
        from: 11,
        to: 11 + flag.length,
        message: expect.stringMatching(message) as string,
      },
    ]);
  },
);

test("a list of libraries says what it took away, once that is missed", () => {
  expect(said("// @lib: esnext\n[1].toSorted();")).toEqual([]);
  expect(said("// @lib: esnext\nconsole.log(1);")).toEqual([
    expect.stringMatching(/^1: @lib replaces .* Add `dom` to keep `console`/),
    "2: 2584",
  ]);
  expect(said("// @lib: es2015.core")).toEqual([
    expect.stringMatching(/^1: @lib replaces .* Add `es2022`/),
  ]);
});

test("flags that conflict are reported", () => {
  expect(
    said("// @strictNullChecks: false\n// @exactOptionalPropertyTypes"),
  ).toEqual([
    expect.stringMatching(/^2: .*without specifying option 'strictNullChecks'/),
  ]);
});

test.each([
  [64, (key: string) => `{ ${key}: { a: 1; }; }`],
  [65, (key: string) => `{\n  ${key}: {\n    a: 1;\n  };\n}`],
])(
  "a result and a type of %i characters are laid out alike",
  (length, laidOut) => {
    const key = "k".repeat(length - "{ : { a: 1; }; }".length);
    const shorter = key.slice("type T = ".length);
    const checked = checkText(
      compileOnDisk,
      `type T = { ${shorter}: { a: 1 } };\n//   ^?\ntype U = { ${key}: { a: 1 } };`,
    );
    expect(resultsOf(checked)[0]?.text).toBe(`type T = ${laidOut(shorter)}`);
    const checker = checked.program.getTypeChecker();
    const type = checker.getTypeAtLocation(
      checked.file.statements[1] ?? checked.file,
    );
    expect(layOutType(checker, type)).toBe(laidOut(key));
  },
);
