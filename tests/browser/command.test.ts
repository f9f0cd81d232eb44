import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readText } from "../../tools/compiler/disk.js";
import { fromRoot } from "../../tools/paths.js";
import { urlOf } from "./support/site.js";

test("the site serves the command where its guide says", async () => {
  const guide = readText(fromRoot("docs/guide/command.md"));
  const [, address = ""] = /npm install .*"<this site>(.*)"/.exec(guide) ?? [];
  const response = await fetch(urlOf(address));
  const archive = gunzipSync(await response.arrayBuffer());
  expect(archive.includes("package/dist/bin/main.js")).toBe(true);
});
