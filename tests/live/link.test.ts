import { deflateSync, inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { packLink, unpackLink } from "../../.vitepress/live/state/link.js";

const linkOf = (data: string | Buffer): string =>
  `#v1/${deflateSync(data).toString("base64url")}`;

test.each(["", 'type T = "é😀<b>";\n', "\ufeffx", "x".repeat(100_000)])(
  "a link is zlib in base64url, and gives its text back (%#)",
  async (code) => {
    const link = await packLink(code);
    expect(link).toMatch(/^#v1\/[\w-]+$/);
    expect(
      inflateSync(Buffer.from(link.slice(4), "base64url")).toString(),
    ).toBe(code);
    expect(await unpackLink(linkOf(code))).toEqual({ code });
  },
);

test("a link that is cut short anywhere is damaged", async () => {
  const link = linkOf("type Answer = 42;");
  for (let length = 1; length < link.length; length++) {
    expect(await unpackLink(link.slice(0, length))).toEqual({
      error: "This link is damaged, perhaps cut short.",
    });
  }
});

test.each([
  [{ result: 1 }, "1"],
  [{ error: 5 }, "e5"],
])(
  "a link that opens at the trace of %j has the place before the same data",
  async (aim, start) => {
    const code = "type Answer = 42;";
    const traced = { aim, path: [0, 12] };
    const link = await packLink(code, traced);
    expect(link).toBe(
      (await packLink(code)).replace("#v1/", `#v2/${start}.0.12/`),
    );
    expect(await unpackLink(link)).toEqual({ code, traced });
    for (let length = 1; length < link.length; length++) {
      expect(await unpackLink(link.slice(0, length))).toEqual({
        error: "This link is damaged, perhaps cut short.",
      });
    }
  },
);

test.each([
  ["no place", linkOf("1").replace("v1", "v2"), "damaged"],
  ["a place that is no number", linkOf("1").replace("v1", "v2/0.x"), "damaged"],
  [
    "a changed character",
    linkOf("type Answer = 42;").replace(/(?<=^.{12})./, "x"),
    "damaged",
  ],
  ["no base64", "#v1/%%%", "damaged"],
  ["no UTF-8", linkOf(Buffer.from([0xff, 0xfe])), "damaged"],
  ["a later version", "#v3/abc", "later version"],
  ["one byte too many", linkOf("x".repeat(100_001)), "more than 100 kB"],
  [
    "too many bytes in few characters",
    linkOf("é".repeat(50_001)),
    "more than 100 kB",
  ],
  ["20 MB", linkOf(Buffer.alloc(20_000_000, "x")), "more than 100 kB"],
])("a link with %s is refused", async (_, link, reason) => {
  expect(await unpackLink(link)).toEqual({
    error: expect.stringContaining(reason) as string,
  });
});
