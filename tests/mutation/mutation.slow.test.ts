import { expect, test } from "vitest";
import { mutantsOf } from "../../tools/mutation/mutants.js";
import { faultsOf } from "../../tools/mutation/review.js";
import { roundsFor, withShortcut } from "../../tools/mutation/rounds.js";
import { judge } from "../../tools/mutation/trial.js";
import { endless, killingNative } from "../compiler/kill.js";

const changed = (type: string) =>
  mutantsOf("a.d.ts", `type A = ${type};`).map(({ source }) =>
    source.slice("type A = ".length, -1),
  );

test.each([
  [
    "T extends 1 ? 2 : never",
    [
      "T extends 1 ? (never) : (2)",
      "T extends 1 ? never : never",
      "T extends 1 ? any : never",
      "T extends 1 ? 2 : any",
    ],
  ],
  [
    "[T] extends [1] ? never : any",
    [
      "[T] extends [1] ? (any) : (never)",
      "[T] extends [1] ? any : any",
      "[T] extends [1] ? never : never",
      "(T) extends (1) ? never : any",
    ],
  ],
  ["1 | 2 | 3", ["2 | 3", "1 | 3", "1 | 2"]],
  ["B & C", ["C", "B"]],
  ["[...B, 1, 2]", ["[1, ...B, 2]"]],
  ["{ readonly a?: 1 }", ["{  a?: 1 }", "{ readonly a: 1 }"]],
  [
    "{ -readonly [K in B]-?: 1 }",
    ["{  [K in B]-?: 1 }", "{ -readonly [K in B]: 1 }"],
  ],
  ["readonly [1?]", [" [1?]", "readonly [1]"]],
  ["<const T>(a?: T) => 1", ["< T>(a?: T) => 1", "<const T>(a: T) => 1"]],
])("mutates %s", (type, expected) => {
  expect(changed(type)).toEqual(expected);
});

test("swaps each pair of neighbours in a table of characters, and in no word", () => {
  const swapped = changed('"0123456789"');
  expect(swapped).toHaveLength(9);
  expect([swapped[0], swapped[8]]).toEqual(['"1023456789"', '"0123456798"']);
  expect(changed('"authenticated"')).toEqual([]);
});

const file = "types/a/box.d.ts";
const source = `type Named<Name extends string> = Name;
export interface Box { readonly size?: 1 }
export type Label<Name> = Named<Name & string>;`;
const projectWith = (check: string) => ({
  "package.json": "{}",
  [file]: source,
  "type-tests/a/box.test-d.ts": `import type { Box, Label } from "../../types/a/box.js";\n${check}`,
});

test("tells caught, surviving and invalid mutants apart, and reviews the list", async () => {
  const project = projectWith("export const box: Box = {};");
  const verdicts = await judge(project, file, mutantsOf(file, source));
  expect(
    Array.from(verdicts, ([{ name }, verdict]) => [name, verdict]),
  ).toEqual([
    ["Box: drop readonly from readonly size?: 1", "survived"],
    ["Box: drop ? from readonly size?: 1", "caught"],
    ["Label: drop Name from Name & string", "survived"],
    ["Label: drop string from Name & string", "does not compile"],
  ]);

  const faults = faultsOf(verdicts, [
    {
      file,
      mutant: "Box: drop readonly from readonly size?: 1",
      reason: "A reason.",
    },
    { file, mutant: "Label: drop Name from Name & string", reason: " " },
    { file, mutant: "Box: drop ? from readonly size?: 1", reason: "Stale." },
  ]);
  expect(faults).toEqual([
    expect.stringMatching(/^Survived, line 3: .*drop Name/),
    expect.stringMatching(/^Listed, but no survivor .*drop \?/),
  ]);
});

test("refuses to judge by tests that already fail", async () => {
  const project = projectWith("export const box: Box = { size: 2 };");
  await expect(judge(project, file, mutantsOf(file, source))).rejects.toThrow(
    /fail unchanged/,
  );
});

const sound = projectWith("export const box: Box = {};");
const mutantWith = (text: string) => [
  { file, line: 1, name: "Added", source: `${source}\n${text}` },
];

test.for([
  ["runs past the limit", endless],
  ["overflows the stack", `type Deep = ${"[".repeat(5_000_000)};`],
] as const)("a mutant that %s never ended", async ([, text]) => {
  const verdicts = await judge(sound, file, mutantWith(text));
  expect([...verdicts.values()]).toEqual(["never ended"]);
});

test.skipIf(process.platform === "win32")(
  "a compiler that is killed from outside gives no verdict",
  async () => {
    await expect(
      killingNative("SIGKILL", judge(sound, file, mutantWith(endless))),
    ).rejects.toThrow(/^No verdict on "Added".* gave no answer: died/);
  },
);

test("a test that has caught a mutant is tried first, and no round is dropped", () => {
  const [x, y] = ["type-tests/a/x.test-d.ts", "type-tests/a/y.test-d.ts"];
  const together = { version: "7.1", files: [x, y] } as const;
  const alone = { version: "7.1", files: [y] } as const;
  const later = { version: "5.0", files: [x, y] } as const;
  expect(roundsFor(file, [x, y])).toEqual([together, later]);
  const rounds = withShortcut([together, later], together, [y]);
  expect(rounds).toEqual([alone, together, later]);
  expect(withShortcut([alone, later], alone, [y])).toEqual([alone, later]);
});
