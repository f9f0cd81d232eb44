import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { readText } from "../../../tools/compiler/disk.js";
import {
  exercisesFolder,
  readExercise,
} from "../../../tools/exercises/catalogue.js";
import { violationsOf } from "../support/axe.js";
import { overflowOf } from "../support/layout.js";
import { siteFolder, urlOf } from "../support/site.js";
import { phone, test } from "../support/visit.js";
import {
  article,
  button,
  enter,
  expectFocus,
  linkTo,
  resultsOf,
  settled,
  statusOf,
  textOf,
} from "./editor.js";
import {
  currentOf,
  currentRow,
  factsOf,
  panelOf,
  trace,
  traced,
} from "./trace.js";

const guide = "/guide/tracer";

test("the trace's styles arrive with its first opening, and only once", async ({
  open,
}) => {
  const { page } = await open(guide);
  const styledSheets = () =>
    page.evaluate(
      () =>
        Array.from(document.styleSheets).filter((sheet) =>
          Array.from(sheet.cssRules).some((rule) =>
            rule.cssText.startsWith(".trace-row"),
          ),
        ).length,
    );
  expect(await styledSheets()).toBe(0);
  await button(page, "Trace this result").first().click();
  await traced(page);
  expect(await styledSheets()).toBe(1);
  await button(page, "Close trace").click();
  await trace(page);
  expect(await styledSheets()).toBe(1);
});

test("a result in an article is one click from its trace, which the keyboard walks", async ({
  open,
}) => {
  const { page, errors, responses } = await open(guide);
  const loaded = () =>
    responses.flatMap(
      (each) => /TracePanel|compiler\.worker/.exec(each.url()) ?? [],
    );
  expect(loaded()).toEqual([]);
  const opener = button(page, "Trace this result").first();
  await opener.press("Enter");
  const panel = await traced(page);
  expect(loaded().sort()).toEqual(["TracePanel", "compiler.worker"]);
  await expectFocus(currentRow(page));
  const cost = await panel.locator(".trace-cost").innerText();
  expect(cost).toMatch(/^Cost: [1-9]\d* instantiations\. Counted/);

  const after = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
    const current = await currentOf(page);
    await expectFocus(currentRow(page));
    return current;
  };
  const root = "Smallest, gives never";
  const alias = "First<typeof sizes>, gives never";
  const conditional =
    "List extends [infer Head, ...unknown[]], no, gives never";
  const branch = "else, never, gives never";
  expect(await after("i")).toBe(alias);
  expect(await after("i", "o")).toBe(conditional);
  expect(await after("u")).toBe(alias);
  expect(await after("b")).toBe(conditional);
  expect(await after("Home")).toBe(root);
  expect(await after("End", "ArrowRight", "ArrowRight")).toBe(branch);
  expect(await after("ArrowLeft", "ArrowLeft")).toBe(conditional);
  expect(await currentRow(page).getAttribute("aria-expanded")).toBe("false");
  expect(await after("ArrowUp", "ArrowUp", "Enter", "ArrowDown")).toBe(alias);

  await button(panel, "Where did this come from?").press("Enter");
  expect(await after()).toBe(branch);
  expect(await panel.locator(".trace-origin").innerText()).toContain(
    "false branch",
  );
  expect(await after("u")).toBe(conditional);
  expect(await panel.locator("mark").innerText()).toBe(
    "List extends [infer Head, ...unknown[]]",
  );
  expect(await panel.locator(".trace-reason").innerText()).toContain(
    "is 'readonly' and cannot be assigned to the mutable type",
  );
  expect(await panel.locator(".trace-cost").innerText()).toBe(cost);
  expect(await violationsOf(page)).toEqual([]);

  // The trace follows an edit, and keeps its place.
  const editor = page.locator(".live-editor");
  const written = await textOf(editor);
  await enter(page, written.replace("[infer", "readonly [infer"));
  await expect
    .poll(() => currentOf(page))
    .toMatch(/^List extends readonly .*, yes, gives "s"$/);
  expect(await factsOf(page)).toContainEqual(["infer Head", '"s"']);
  await expectFocus(editor.locator(".cm-content"));

  await currentRow(page).press("Escape");
  await expectFocus(button(editor, "Trace"));
  expect(await panelOf(page).count()).toBe(0);
  await button(editor, "Close").press("Enter");
  await expectFocus(opener);
  // The edit is kept, and is what is traced.
  await opener.click();
  expect(await currentOf(page)).toBe('Smallest, gives "s"');
  expect(await textOf(editor)).toContain("readonly [infer");
  expect(errors).toEqual([]);
});

test("on a phone, a loop is a table, and the buttons step through it", async ({
  open,
}) => {
  const { page, errors } = await open(guide, { ...phone, colorScheme: "dark" });
  await button(page, "Trace this result").nth(1).tap();
  const panel = await traced(page);
  const table = await panel
    .locator(".trace-cells")
    .evaluateAll((rows) =>
      rows.map((row) => Array.from(row.children, (cell) => cell.textContent)),
    );
  expect(table.slice(0, 3)).toEqual([
    ["#", "Text", "Done"],
    ["1", '"drawer"', '""'],
    ["2", '"rawer"', '"d"'],
  ]);
  expect(table).toHaveLength(8);

  const after = async (...names: string[]) => {
    for (const name of names) await button(panel, name).tap();
    return currentOf(page);
  };
  const second =
    'round 2, Reverse, Text is "rawer", Done is "d", gives "reward"';
  expect(await after("Step in", "Step in", "Step in", "Step over")).toBe(
    second,
  );
  expect(await after("Step out")).toMatch(/^loop, Reverse, 7 rounds/);
  expect(await after("Back")).toBe(second);
  await after("Step in");
  expect(await factsOf(page)).toContainEqual(["infer Rest", '"awer"']);
  expect(await overflowOf(page)).toEqual([]);
  expect(await violationsOf(page)).toEqual([]);
  expect(errors).toEqual([]);
});

test("a link opens at a trace, and the address follows the trace", async ({
  open,
}) => {
  // Readers have shared such links. Never change this one.
  const { page, errors } = await open(
    "/playground#v2/1.0.0.1/eJwrqSxIVXDKr7AJsVOwVQhRSK0oSc1LKVYwULBXyEstSy1SsFKIDom15ioBKXRUsFUwtObS11dQUIizh4g55VekFivYgg0xUKhRUDq8UskOrgYAZd8bOg",
  );
  expect(await currentOf(page)).toBe(
    'for T = "é", T extends 0, no, gives ["é"]',
  );
  await page.keyboard.press("u");
  await expect.poll(() => page.url()).toContain("#v2/1.0.0/");
  await trace(page, 0);
  await expect.poll(() => page.url()).toContain("#v2/0/");
  await button(page, "Close trace").click();
  await expect.poll(() => page.url()).toContain("#v1/");

  const code = "type A = [1 & 2];\n//   ^?";
  await page.goto(urlOf(linkTo(code).replace("v1", "v2/0.0.99")));
  await expect.poll(() => currentOf(page)).toBe("[1 & 2], gives [never]");
  await page.goto(urlOf(linkTo(code).replace("v1", "v2/7")));
  expect(await page.getByRole("alert").innerText()).toContain(
    "nothing to trace",
  );
  await page.goto(urlOf(linkTo(code)));
  await panelOf(page).waitFor({ state: "detached" });
  expect(
    await page.evaluate(() => localStorage.getItem("type-anatomy:draft")),
  ).toBeNull();
  expect(errors).toEqual([]);
});

test("a large union is paged, a long value is folded, and markup stays text", async ({
  open,
}) => {
  const members = Array.from({ length: 5000 }, (_, index) => index + 1);
  const markup = '"<img src=x onerror=alert(1)>"';
  const { page, errors } = await open(
    linkTo(`type Odd<T> = T extends 1 ? T : never;
type Many = Odd<Members>;
//   ^?
type Tag<T> = { [K in ${markup}]: T extends K ? 1 : K };
type Tagged = Tag<"<b>">;
//   ^?
type Members = ${members.join("|")};`),
  );
  await settled(page);
  const panel = await trace(page);
  const rows = panel.getByRole("treeitem");
  expect(await rows.count()).toBe(3 + 50 + 2);
  await rows.getByText("Show 4,951 to 5,000 of 5,000").click();
  expect(await currentOf(page)).toBe(
    "for T = 4951, T extends 1, no, vanishes, gives never",
  );
  expect(await rows.count()).toBe(3 + 100 + 2);

  await page.keyboard.press("u");
  expect((await factsOf(page))[0]?.[1]).toMatch(
    /^.{100,200}\(5,000 members\)$/,
  );
  await button(panel, "Show in full").click();
  expect((await factsOf(page))[0]).toEqual(["T", members.join(" | ")]);

  await trace(page, 1);
  for (const key of "iiii") await page.keyboard.press(key);
  expect(await factsOf(page)).toContainEqual(["Right side", markup]);
  expect(await panel.locator("img, b").count()).toBe(0);
  expect(errors).toEqual([]);
});

test("TS2589 shows its chain, and a runaway trace is stopped with the page intact", async ({
  open,
}) => {
  // The editor prints `Slow<0>` by its name, so only a trace evaluates its members.
  const code = `type Fork<Path extends 0[], Seed> = Path["length"] extends 40 ? 1
  : Fork<[...Path, 0], [Seed, 0]> & Fork<[...Path, 0], [Seed, 1]>;
type Slow<Path extends 0[]> = { [Seed in keyof HTMLElementTagNameMap]: Fork<Path, Seed> };
declare const slow: Slow<[]>;
//            ^?
type Grow<Text extends string> = Text extends "" ? never : Grow<\`\${Text}x\`>;
type Endless = Grow<"x">;
//   ^?`;
  const { page, errors } = await open(linkTo(code));
  await settled(page);
  const before = [await resultsOf(page), await statusOf(page)];
  await trace(page);
  expect(await page.getByRole("alert").innerText()).toContain(
    "Stopped after 10 seconds",
  );
  expect(await textOf(page)).toBe(code);

  // The text is not at fault, so it is traced and checked again as it is.
  const panel = await trace(page, 1);
  await page.keyboard.press("w");
  expect(await currentOf(page)).toContain("TS2589");
  const limit = await panel.locator(".trace-reason").innerText();
  expect(limit).toContain("Grow → Grow");
  expect(limit).toMatch(/3\s+"xxx"/);
  await enter(page, code);
  expect([await resultsOf(page), await statusOf(page)]).toEqual(before);
  expect(errors).toEqual([]);
});

test("a failing assertion can be traced, and the trace follows the answer", async ({
  open,
}) => {
  const name = "union-to-array-1";
  const { page, errors } = await open(article);
  const card = page.locator(`[data-exercise="${name}"]`);
  await button(card, "Solve it here").click();
  await settled(card);
  const failure = await card.locator(".live-failure").first().innerText();
  const [, expected, actual] =
    /^Expected (.*), but got (.*)\.$/.exec(failure) ?? [];
  await trace(card);
  expect((await factsOf(card)).at(-1)).toEqual(["Result", actual]);
  await enter(card, readExercise(name).solution);
  await expect
    .poll(async () => (await factsOf(card)).at(-1))
    .toEqual(["Result", expected]);
  await button(card, "Close trace").click();
  await expectFocus(card.locator(".cm-content"));

  // The trace of a further case gives no other case away.
  await enter(card, readText(path.join(exercisesFolder, name, "wrong.ts")));
  const further = card.locator(".live-further-case");
  await button(further, "Trace").click();
  const source = await (
    await traced(card)
  )
    .locator(".trace-source")
    .innerText();
  expect(source).toMatch(/^cases\.ts, line \d+/);
  expect(source.match(/Expect</g)).toHaveLength(1);
  expect(await violationsOf(page)).toEqual([]);
  expect(errors).toEqual([]);
});

test("the compiler is served with its licence notice, and says that it is modified", () => {
  const assets = path.join(siteFolder, "assets");
  const workers = fs
    .readdirSync(assets)
    .filter((file) => file.startsWith("compiler.worker"));
  const comments = workers
    .flatMap(
      (file) =>
        fs
          .readFileSync(path.join(assets, file), "utf8")
          .match(/\/\*![^]*?\*\//g) ?? [],
    )
    .join("\n");
  expect(comments).toMatch(
    /Copyright \(c\) Microsoft Corporation[^]*Apache License, Version 2\.0/,
  );
  expect(comments).toContain("This copy of TypeScript is modified");
});
