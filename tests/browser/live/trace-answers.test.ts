import { expect } from "vitest";
import { violationsOf } from "../support/axe.js";
import { overflowOf } from "../support/layout.js";
import { phone, test } from "../support/visit.js";
import { button, expectFocus, linkTo, settled } from "./editor.js";
import { answerOf, currentOf, trace, traced } from "./trace.js";

test("an error is traced, through edits and through its link", async ({
  open,
}) => {
  const { page, errors } = await open(
    linkTo(`type Db = { port: number; host: string };
const draft = { db: { port: "80", host: 1 } };
const app: { db: Db } = draft;
type Other = Missing;`),
  );
  await settled(page);
  const opener = button(page, "Trace this error");
  expect(await opener.count()).toBe(1);
  await opener.click();
  const misfits = [
    "db.port: expected number, got string",
    "db.host: expected string, got number",
  ];
  const shown = async () =>
    (await traced(page)).locator(".trace-answer .trace-detail").allInnerTexts();
  expect(await shown()).toEqual(misfits);
  expect(await violationsOf(page)).toEqual([]);

  await page.locator(".cm-content").press("ControlOrMeta+Home");
  await page.keyboard.press("Enter");
  await expect.poll(() => answerOf(page)).toContain("line 4");
  await expect.poll(() => page.url()).toContain("#v2/e96/");
  await page.reload();
  expect(await shown()).toEqual(misfits);
  await button(page, "Close trace").click();
  await expectFocus(opener);
  expect(errors).toEqual([]);
});

test("on a phone, an error's message has the whole width", async ({ open }) => {
  const { page } = await open(linkTo("const port: number = {};"), phone);
  await settled(page);
  const problem = page.locator(".live-problems li");
  const row = await problem.boundingBox();
  const message = await problem.getByText("TS2322").boundingBox();
  expect((message?.width ?? 0) / (row?.width ?? 0)).toBe(1);
});

test("on a phone, a trace shows a call's reasoning, a rule, an origin and the cost", async ({
  open,
}) => {
  const { page, errors } = await open(
    linkTo(`declare function read(): null;
declare function read<T>(one: T, other: T): T;
const both = read([1], [] as (1 | null | number)[]);
//    ^?
type Given = Parameters<typeof read>;
//   ^?
const loaded = { data: JSON.parse("") };
//    ^?`),
    phone,
  );
  await settled(page);
  const panel = await trace(page);
  expect(await answerOf(page)).toContain("read uses overload 2 of 2");
  await panel.locator(".trace-where").first().tap();
  expect(await currentOf(page)).toMatch(/^read\(/);
  expect(
    await panel.locator(".trace-details .trace-tag").allInnerTexts(),
  ).toEqual(["refused", "chosen", "lost", "won"]);
  await panel.locator(".trace-cost").tap();
  await button(panel, "Profile the whole file").tap();
  await traced(page);
  const bills = panel.locator(".trace-bills");
  expect(await bills.first().innerText()).not.toContain("Parameters");
  expect(await bills.last().innerText()).toMatch(/\d+\s+Parameters\s+lib\.es5/);
  expect(await overflowOf(page)).toEqual([]);
  expect(await violationsOf(page)).toEqual([]);

  await trace(page, 1);
  expect(
    await panel.locator(".trace-answer a").first().getAttribute("href"),
  ).toMatch(/\/guide\/concepts#overloads$/);

  await trace(page, 2);
  await button(panel, "Where did its any come from?").tap();
  await traced(page);
  expect(await panel.locator(".trace-origin").innerText()).toMatch(
    /^It starts here\..*JSON\.parse\(""\), on line 7\.$/,
  );
  expect(errors).toEqual([]);
});
