import { gzipSync } from "node:zlib";
import lzString from "lz-string";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { violationsOf } from "../support/axe.js";
import { overflowOf } from "../support/layout.js";
import { phone, test } from "../support/visit.js";
import {
  button,
  enter,
  expectFocus,
  linkTo,
  paste,
  resultsOf,
  runaway,
  settled,
  statusOf,
  textOf,
} from "./editor.js";

const clipboard = { permissions: ["clipboard-read", "clipboard-write"] };

const sorted = `import type { UnionToArray } from "type-anatomy";
type Keys = UnionToArray<"b" | "a">;
//   ^?`;

const word = (page: Page, text: string) =>
  page.locator(".cm-line").getByText(text, { exact: true }).last();

test("it says that it is loading, and all that it loads is under 1.5 MB", async ({
  open,
}) => {
  let release = (): void => undefined;
  const held = new Promise<void>((resolve) => (release = resolve));
  const { page, responses, errors, foreignRequests } = await open(
    "/playground",
    {
      prepare: (page) =>
        page.route("**/live/core.*", (route) =>
          held.then(() => route.continue()),
        ),
    },
  );
  await expect.poll(() => statusOf(page)).toBe("Loading the compiler…");
  release();
  await settled(page);
  expect(await resultsOf(page)).toEqual([
    'type Colours = ["blue", "green", "red"]',
    'type Names = ["post", "acl"]',
  ]);

  const urls = [...new Set(responses.map((response) => response.url()))];
  const code = urls.filter((url) => /\.(?:js|json)$/.test(url));
  expect(code.join()).toContain("compiler.worker");
  let size = 0;
  for (const url of code) {
    size += gzipSync(await (await fetch(url)).arrayBuffer()).length;
  }
  expect(size).toBeLessThan(1_500_000);
  expect([...errors, ...foreignRequests]).toEqual([]);
});

test("errors are underlined and listed, and results follow the typing", async ({
  open,
}) => {
  const { page } = await open(
    linkTo(`${sorted}\nconst keys: Keys = ["a", "c"];`),
  );
  await settled(page);
  expect(await statusOf(page)).toBe("1 error");
  expect(await page.locator(".cm-lintRange-error").innerText()).toBe('"c"');
  expect(await page.locator(".live-problems").innerText()).toContain(
    `TS2322: Type '"c"' is not assignable to type '"b"'.`,
  );
  await button(page, "Line 4").click();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Delete");
  await page.keyboard.type("b");
  await expect.poll(() => statusOf(page)).toBe("No errors");
  expect(await page.locator(".cm-lintRange-error").count()).toBe(0);
  await enter(page, sorted.replace('"a"', '"z" | 1'));
  expect(await resultsOf(page)).toEqual(['type Keys = ["b", "z", 1]']);
});

test("a long result is whole, covers no code, and can be copied", async ({
  open,
}) => {
  const tuple = `[${Array.from({ length: 400 }, (_, n) => n).join(", ")}]`;
  const code = `type Long = Copy;\n//   ^?\ntype Copy = ${tuple};`;
  const { page } = await open(linkTo(code), clipboard);
  await settled(page);
  expect(await resultsOf(page)).toEqual([`type Long = ${tuple}`]);
  const result = await page.locator(".live-result").boundingBox();
  const next = await page.locator(".cm-line").last().boundingBox();
  expect(next?.y).toBeGreaterThanOrEqual(
    (result?.y ?? NaN) + (result?.height ?? NaN),
  );
  await button(page, "Copy").click();
  await button(page, "Copied").waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    `type Long = ${tuple}`,
  );
});

test("hovers come by mouse and by keyboard, and Tab leaves the editor", async ({
  open,
}) => {
  const { page } = await open(linkTo(sorted));
  await settled(page);
  const hover = page.locator(".live-hover");
  await word(page, "UnionToArray").hover();
  expect(await hover.innerText()).toMatch(/type UnionToArray<Union>[^]*tuple/);
  await page.mouse.move(0, 0);
  await hover.waitFor({ state: "detached" });

  const content = page.locator(".cm-content");
  await content.press("ControlOrMeta+Home");
  await page.keyboard.press("ArrowDown");
  for (let column = 0; column < 7; column++)
    await page.keyboard.press("ArrowRight");
  await page.keyboard.press("ControlOrMeta+i");
  expect(await hover.innerText()).toBe('type Keys = ["a", "b"]');
  await page.keyboard.press("Escape");
  await hover.waitFor({ state: "detached" });

  await page.keyboard.press("Tab");
  await expectFocus(button(page, "Copy"));
  await page.keyboard.press("Tab");
  await expectFocus(button(page, "Trace"));
  await page.keyboard.press("Tab");
  await expectFocus(button(page, "Copy link"));
  expect(await textOf(page)).toBe(sorted);
});

test("completion offers the package's exports, and string literals", async ({
  open,
}) => {
  const { page } = await open(linkTo('import type {  } from "type-anatomy";'));
  await settled(page);
  await page.locator(".cm-content").press("Home");
  for (let column = 0; column < 14; column++)
    await page.keyboard.press("ArrowRight");
  await page.keyboard.type("UnionToArr");
  await page.getByRole("option", { name: "UnionToArray" }).click();
  expect(await textOf(page)).toBe(
    'import type { UnionToArray } from "type-anatomy";',
  );

  await enter(page, 'const mode: "dry-run" | "live" = ');
  await page.keyboard.type('"dry-');
  await page.getByRole("option", { name: "dry-run" }).click();
  expect(await textOf(page)).toBe('const mode: "dry-run" | "live" = "dry-run"');
});

test("Zod, Valibot and ArkType are each fetched when first imported", async ({
  open,
}) => {
  const { page, responses } = await open("/playground");
  await settled(page);
  const schemas = {
    zod: ['import { z } from "zod";', "z.string().transform(Number)"],
    valibot: ['import * as v from "valibot";', "v.number()"],
    arktype: [
      'import { type } from "arktype";',
      'type("string.numeric.parse")',
    ],
  } as const;
  for (const [name, [line, schema]] of Object.entries(schemas)) {
    const isFetched = () =>
      responses.some((response) => response.url().includes(`/live/${name}.`));
    expect(isFetched(), name).toBe(false);
    await enter(
      page,
      `${line}
import type { InferDictionary } from "type-anatomy";
const schema = { ${name}: ${schema} };
declare const env: InferDictionary<typeof schema>;
const port = env.${name};
//    ^?`,
    );
    expect(await statusOf(page)).toBe("No errors");
    expect(await resultsOf(page)).toEqual(["const port: number"]);
    expect(isFetched(), name).toBe(true);
  }
});

test("a runaway type is stopped after 10 s, and the text and the page survive", async ({
  open,
}) => {
  const { page, errors } = await open("/playground");
  await settled(page);
  const began = Date.now();
  await paste(page, runaway);
  await expect.poll(() => statusOf(page)).toBe("Checking…");
  await settled(page);
  expect(await statusOf(page)).toContain("Stopped after 10 seconds");
  expect(Date.now() - began).toBeGreaterThan(10_000);
  expect(Date.now() - began).toBeLessThan(20_000);
  expect(await textOf(page)).toBe(runaway);
  await enter(page, sorted);
  expect(await resultsOf(page)).toEqual(['type Keys = ["a", "b"]']);
  expect(errors).toEqual([]);
});

test("input above 100 kB is refused, and the text stays", async ({ open }) => {
  const { page } = await open(linkTo(sorted));
  await settled(page);
  const comment = (bytes: number) =>
    `// ${"é".repeat(9)}`.padEnd(bytes - 9, "x");
  await paste(page, comment(100_001));
  expect(await page.getByRole("alert").innerText()).toContain("at most 100 kB");
  expect(await textOf(page)).toBe(sorted);
  await enter(page, comment(100_000));
  expect(await page.getByRole("alert").count()).toBe(0);
  expect(await statusOf(page)).toBe("No errors");
});

test("the reader's code is shown as text, and never run", async ({ open }) => {
  const markup = "<img src=x onerror=console.error(1)>";
  const code = `/** ${markup} */
type Markup = "${markup}";
//   ^?
const wrong: Markup = "";
console.error("ran");
void fetch("ran");`;
  const { page, errors, responses } = await open(linkTo(code));
  await settled(page);
  expect(await resultsOf(page)).toEqual([`type Markup = "${markup}"`]);
  expect(await page.locator(".live-problems").innerText()).toContain(markup);
  await word(page, "Markup").hover();
  expect(await page.locator(".live-hover-docs").innerText()).toBe(markup);
  expect(await page.locator("img[src=x]").count()).toBe(0);
  expect(
    responses.filter((response) => /\/(?:x|ran)$/.test(response.url())),
  ).toEqual([]);
  expect(errors).toEqual([]);
});

test("the link to the TypeScript Playground carries a standalone copy", async ({
  open,
}) => {
  const { page } = await open("/playground");
  await settled(page);
  const link = page.getByRole("link", {
    name: "Open in TypeScript Playground",
  });
  await expect.poll(() => link.getAttribute("href")).toContain("#code/");
  const [address, packed = ""] =
    (await link.getAttribute("href"))?.split("#code/") ?? [];
  expect(address).toBe("https://www.typescriptlang.org/play/?target=9");
  const code = lzString.decompressFromEncodedURIComponent(packed);
  expect(code).not.toContain('from "type-anatomy"');
  const results = await resultsOf(page);
  await enter(page, code);
  await page.keyboard.press("ControlOrMeta+Home");
  expect(await statusOf(page)).toBe("No errors");
  await expect.poll(() => resultsOf(page)).toEqual(results);
});

test("a failed download is reported, and typing tries again", async ({
  open,
}) => {
  const { page } = await open("/playground", {
    prepare: (page) => page.route("**/live/core.*", (route) => route.abort()),
  });
  await settled(page);
  expect(await statusOf(page)).toContain("could not be downloaded");
  await page.unroute("**/live/core.*");
  await enter(page, sorted);
  expect(await resultsOf(page)).toEqual(['type Keys = ["a", "b"]']);
});

test.for(["light", "dark"] as const)(
  "on a phone, %s: a tap shows a hover, nothing overflows, and axe passes",
  async (colorScheme, { open }) => {
    const code = `${sorted}\nconst wrong: Keys = "${"long".repeat(30)}";\n`;
    const { page } = await open(linkTo(code), { ...phone, colorScheme });
    await settled(page);
    await word(page, "Keys").tap();
    expect(await page.locator(".live-hover").innerText()).toBe(
      'type Keys = ["a", "b"]',
    );
    expect(await overflowOf(page)).toEqual([]);
    expect(await violationsOf(page)).toEqual([]);
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.type("wrong.len");
    await page.getByRole("option", { name: "length" }).waitFor();
    expect(await violationsOf(page)).toEqual([]);
  },
);
