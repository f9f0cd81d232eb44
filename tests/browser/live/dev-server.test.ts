import { createServer } from "vitepress";
import { expect } from "vitest";
import { root } from "../../../tools/paths.js";
import { test } from "../support/visit.js";
import { button, enter, resultsOf, settled } from "./editor.js";

test(
  "the playground works on the server of `npm start`",
  { timeout: 180_000 },
  async ({ browser }) => {
    const server = await createServer(root, { host: "127.0.0.1", port: 0 });
    const page = await browser.newPage();
    try {
      await server.listen();
      const errors: unknown[] = [];
      let loads = 0;
      page.on("pageerror", (error) => errors.push(error));
      page.on("load", () => loads++);
      await page.goto(`${server.resolvedUrls?.local[0] ?? ""}playground`, {
        timeout: 120_000,
      });
      await settled(page);
      await enter(
        page,
        'import { z } from "zod";\nconst a = z.string().parse(1);\n//    ^?',
      );
      expect(await resultsOf(page)).toEqual(["const a: string"]);
      // Only the patched compiler can trace.
      await button(page, "Trace").click();
      await page.getByRole("treeitem", { name: "a, gives string" }).waitFor();
      // A dependency that Vite finds late reloads the page under the reader.
      expect({ loads, errors }).toEqual({ loads: 1, errors: [] });
    } finally {
      await page.close();
      await server.close();
    }
  },
);
