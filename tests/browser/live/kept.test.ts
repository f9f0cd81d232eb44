import type { Locator, Page } from "playwright-core";
import { expect } from "vitest";
import { readExercise } from "../../../tools/exercises/catalogue.js";
import { violationsOf } from "../support/axe.js";
import { overflowOf } from "../support/layout.js";
import { urlOf } from "../support/site.js";
import { hydrated, phone, test } from "../support/visit.js";
import {
  article,
  blockStorage,
  button,
  enter,
  linkTo,
  paste,
  settled,
  statusOf,
  textOf,
} from "./editor.js";
import { currentOf, traced } from "./trace.js";

const draft = "type Draft = 1;";
const shared = "type Shared = [2];\n//   ^?";
const name = "union-to-array-1";
const { starter, solution } = readExercise(name);

const offersOf = (scope: Page | Locator): Promise<string[]> =>
  scope.locator(".live-kept code").allTextContents();

const expectText = (scope: Page | Locator, text: string) =>
  expect.poll(() => textOf(scope)).toBe(text);

async function reload(page: Page): Promise<void> {
  await page.reload();
  await hydrated(page);
}

async function tabBeside(page: Page, sitePath: string): Promise<Page> {
  const tab = await page.context().newPage();
  await tab.goto(urlOf(sitePath));
  await hydrated(tab);
  return tab;
}

async function type(scope: Page | Locator, text: string): Promise<void> {
  const content = scope.locator(".cm-content");
  await content.press("ControlOrMeta+End");
  await content.pressSequentially(text);
}

async function write(page: Page, code: string): Promise<void> {
  await paste(page, code);
  await expect.poll(() => page.url()).toContain("#v1/");
}

async function follow(page: Page, code: string): Promise<void> {
  await page.goto(urlOf(linkTo(code)));
  await expectText(page, code);
}

async function begin(page: Page): Promise<Locator> {
  const card = page.locator(`[data-exercise="${name}"]`);
  await button(card, /Solve it here|Open your answer/).click();
  await settled(card);
  return card;
}

test.for([
  ["a space", (page: Page) => type(page, " ")],
  ["Reset", (page: Page) => button(page, "Reset").click()],
] as const)(
  "a draft outlasts a link, %s, a reload and a second link",
  async ([, act], { open }) => {
    const { page, errors } = await open("/playground");
    await write(page, draft);
    await follow(page, shared);
    await act(page);
    await reload(page);
    await expect.poll(() => offersOf(page)).toContain(draft);
    await follow(page, "type Second = 3;");
    await type(page, " ");
    await button(page, "Restore my draft").last().click();
    await expectText(page, draft);
    expect(await offersOf(page)).toContain("type Second = 3; ");
    expect(errors).toEqual([]);
  },
);

test("a draft is offered until it is discarded, and a link's code never is", async ({
  open,
}) => {
  const { page } = await open("/playground");
  await write(page, draft);
  await button(page, "Reset").click();
  await write(page, "type Next = 2;");
  await follow(page, "type Unused = 0;");
  await follow(page, shared);
  expect(await offersOf(page)).toEqual(["type Next = 2;", draft]);
  await button(page, "Discard").first().click();
  expect(await offersOf(page)).toEqual([draft]);
  await button(page, "Discard").click();
  await reload(page);
  await expectText(page, shared);
  expect(await offersOf(page)).toEqual([]);
});

test.for([
  ["a wide screen", {}],
  ["a phone", { ...phone, colorScheme: "dark" }],
] as const)(
  "on a link to a step, the draft's notice is in view on %s",
  async ([, options], { open }) => {
    const { page } = await open("/playground", options);
    await write(page, `type Draft = "${"long".repeat(50)}";`);
    await page.goto("about:blank");
    await page.goto(urlOf(linkTo(shared).replace("v1", "v2/0.0")));
    await traced(page);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
    const isOnTop = await button(page, "Restore my draft").evaluate((self) => {
      const { x, y } = self.getBoundingClientRect();
      return document.elementFromPoint(x + 9, y + 9) === self;
    });
    expect(isOnTop).toBe(true);
    expect(await overflowOf(page)).toEqual([]);
    expect(await violationsOf(page)).toEqual([]);
  },
);

test("two playground tabs each keep their text, and offer the other's", async ({
  open,
}) => {
  const { page } = await open("/playground");
  await write(page, draft);
  const other = await tabBeside(page, linkTo("type Other = 2;"));
  for (const tab of [other, page, other, page]) await type(tab, ";");
  expect(await textOf(other)).toBe("type Other = 2;;;");
  await expect.poll(() => offersOf(other)).toEqual([`${draft};;`]);
  await other.close();
  await page.goto(urlOf("/playground"));
  await expectText(page, `${draft};;`);
  expect(await offersOf(page)).toEqual(["type Other = 2;;;"]);
});

test("an exercise's unused tab takes up the answer, and a used one offers it", async ({
  open,
}) => {
  const { page } = await open(article);
  const first = await begin(page);
  const second = await begin(await tabBeside(page, article));
  await enter(first, "// Begun.");
  await enter(first, solution);
  await expectText(second, solution);
  await type(second, " ");
  await settled(second);
  expect(await offersOf(second)).toEqual([]);

  await expect.poll(() => offersOf(first)).toHaveLength(1);
  await enter(first, "// Another way.");
  await reload(page);
  await button(await begin(page), "Restore my answer").click();
  await expectText(first, `${solution} `);
});

test("Reset can be undone, and the last passing answer outlasts it and a reload", async ({
  open,
}) => {
  const { page } = await open(article);
  const card = await begin(page);
  await enter(card, solution);
  await button(card, "Reset").click();
  await page.keyboard.press("ControlOrMeta+z");
  expect(await textOf(card)).toBe(solution);
  expect(await offersOf(card)).toEqual([]);

  await enter(card, "// Broken.");
  await button(card, "Reset").click();
  await reload(page);
  expect(await textOf(await begin(page))).toBe(starter);
  await button(card, "Last passing answer").click();
  expect(await textOf(card)).toBe(solution);
  expect(await offersOf(card)).toEqual(["// Broken."]);
});

const ownInput = (page: Page): Locator =>
  page.locator(".live-fields textarea").last();

async function editAndGiveInput(page: Page): Promise<void> {
  await button(page, "Edit").first().click();
  await paste(page, draft);
  await button(page, "Your own").click();
  await ownInput(page).fill('"mine"');
}

test("Back from a link within the page leaves the page as it was", async ({
  open,
}) => {
  const { page, errors } = await open(article);
  await editAndGiveInput(page);
  const top = () => page.evaluate(() => scrollY);
  const before = await top();
  await page.locator(".VPDocAsideOutline a").first().click();
  await expect.poll(top).not.toBe(before);
  await page.goBack();
  await page.waitForLoadState("networkidle");
  await expect.poll(top).toBe(before);
  // The router would have swapped the page by now.
  await page.waitForTimeout(500);
  expect(await page.locator(".live-editor:visible").count()).toBe(1);
  expect(await textOf(page)).toBe(draft);
  expect(await ownInput(page).inputValue()).toBe('"mine"');
  expect(errors).toEqual([]);
});

test("an example's edit and a stepper's input outlast a reload, and Reset", async ({
  open,
}) => {
  const { page, errors } = await open(article);
  const reopen = async () => {
    await reload(page);
    await button(page, "Edit").first().click();
    await button(page, "Your own").click();
    return [await textOf(page), await ownInput(page).inputValue()];
  };
  const given = await reopen();
  await paste(page, draft);
  await ownInput(page).fill('"mine"');
  expect(await reopen()).toEqual([draft, '"mine"']);
  for (const reset of await button(page, "Reset").all()) await reset.click();
  expect(await reopen()).toEqual(given);
  expect((await offersOf(page)).sort()).toEqual(['"mine"', draft]);
  await button(page, "Restore my edit").click();
  await button(page, "Restore my input").click();
  expect(await reopen()).toEqual([draft, '"mine"']);
  expect(errors).toEqual([]);
});

test("Trace on a closed example's result traces that result in the edit", async ({
  open,
}) => {
  const { page } = await open("/guide/tracer");
  const opener = button(page, "Trace this result").first();
  await opener.click();
  const root = await currentOf(page);
  const edit = `type Mine = 1;\n//   ^?\n${await textOf(page)}`;
  await enter(page, edit);
  await button(page, "Close").click();
  await opener.click();
  expect(await textOf(page)).toBe(edit);
  expect(await currentOf(page)).toBe(root);
});

test("with storage full, the saved draft is not overwritten, and leaving asks first", async ({
  open,
}) => {
  const { page } = await open("/playground");
  const long = `${draft}\n// ${"long ".repeat(20)}`;
  await write(page, long);
  await page.evaluate(() => {
    let filler = "";
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.setItem("filler", filler + "x".repeat(size));
        filler += "x".repeat(size);
      } catch {
        // It is too much, and half of it may fit.
      }
    }
  });
  await follow(page, shared);
  await type(page, "  ");
  expect(await page.locator(".live-playground").innerText()).toContain(
    "cannot be saved",
  );
  const dialogs: string[] = [];
  page.on("dialog", (dialog) => {
    dialogs.push(dialog.type());
    void dialog.accept();
  });
  await page.goto(urlOf("/playground"));
  expect(dialogs).toEqual(["beforeunload"]);
  await expectText(page, long);
});

test("with storage blocked, a draft can be restored while the page lasts", async ({
  open,
}) => {
  const { page } = await open("/playground", { prepare: blockStorage });
  await write(page, draft);
  await button(page, "Reset").click();
  expect(await page.locator(".live-playground").innerText()).toContain(
    "cannot be saved",
  );
  await button(page, "Restore my draft").click();
  expect(await textOf(page)).toBe(draft);
});

test("Back from a link to the bare playground shows what it showed", async ({
  open,
}) => {
  const { page } = await open("/playground");
  const example = await textOf(page);
  await follow(page, shared);
  await page.goBack();
  await expectText(page, example);
});

// Readers have such records. Never change these.
test("version-1 records of texts that were set aside, and of an input, open", async ({
  open,
}) => {
  const { page } = await open("/playground");
  await page.evaluate(() => {
    localStorage.setItem(
      "type-anatomy:set-aside",
      '{"version":1,"texts":{"draft":["// New.","// Old."],"exercise:union-to-array-1":["// Mine."]}}',
    );
    localStorage.setItem(
      "type-anatomy:stepper:UnionToArray<Union>",
      '{"version":1,"code":"[\\"type Mine = 1;\\",\\"Mine\\"]"}',
    );
  });
  await reload(page);
  await expect.poll(() => offersOf(page)).toEqual(["// New.", "// Old."]);
  await page.goto(urlOf(article));
  await hydrated(page);
  expect(await offersOf(await begin(page))).toEqual(["// Mine."]);
  await button(page, "Your own").click();
  expect(await ownInput(page).inputValue()).toBe("Mine");
});

test.for(["type No = false", "type All = Done"])(
  "Enter after %s is a new line, unless a completion was chosen",
  async (line, { open }) => {
    const { page } = await open(linkTo("\n"));
    await settled(page);
    const list = page.getByRole("listbox");
    const pause = async () => {
      await list.waitFor();
      // CodeMirror ignores the keys for a moment after its list opens.
      await page.waitForTimeout(300);
    };
    await type(page, line);
    await pause();
    await page.keyboard.press("Enter");
    expect(await textOf(page)).toBe(`\n${line}\n`);

    await page.keyboard.type("type Next = Uncapitaliz");
    await pause();
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    expect(await textOf(page)).toBe(`\n${line}\ntype Next = Uncapitalize`);
  },
);

test("a stepper's own input follows the presets until it is typed in, and may end in a semicolon", async ({
  open,
}) => {
  const { page } = await open(article);
  const stepper = page.locator(".live-stepper");
  const ownAfter = async (preset: number) => {
    await stepper.locator(`[data-input="${preset}"]`).click();
    await button(stepper, "Your own").click();
    await settled(stepper);
    return ownInput(page).inputValue();
  };
  const first = await ownAfter(0);
  const second = await ownAfter(1);
  expect(second).not.toBe(first);
  expect(await ownAfter(0)).toBe(first);

  await ownInput(page).fill('"b" | "a";\n');
  expect(await ownAfter(1)).toBe('"b" | "a";\n');
  expect(await statusOf(stepper)).toContain("the compiler's values");
  await button(stepper, "Reset").click();
  expect(await ownInput(page).inputValue()).toBe(second);
});
