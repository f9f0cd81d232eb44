import { expect, test } from "vitest";
import { pack, unpack, type Card } from "../../.vitepress/twoslash/card.js";

test("each of several packed cards opens as it was", () => {
  const first: Card = {
    code: [
      ["type ", "keyword"],
      ["1", undefined],
      ['"~standard~"\n', "string"],
    ],
    docs: "A `type`.",
  };
  const second: Card = { code: [["9", "constant"]], docs: "" };
  const cards = pack(first) + pack(second);
  expect([0, 1, 2].map((index) => unpack(cards, index))).toEqual([
    first,
    second,
    undefined,
  ]);
});

test("text that looks like the format stays text", () => {
  const card = unpack(pack({ code: [["a~9b~1", "string"]], docs: "~9 ms" }), 0);
  expect(card).toEqual({
    code: ["a~", "9b~", "1"].map((text) => [text, "string"]),
    docs: "~9 ms",
  });
});

test("an unknown colour fails the build", () => {
  expect(() => pack({ code: [["a", "purple"]] })).toThrow("No colour is named");
});
