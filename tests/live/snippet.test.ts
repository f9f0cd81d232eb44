import { expect, test } from "vitest";
import { editableSnippet } from "../../.vitepress/live/build/snippet.js";

test("the editor holds the whole snippet, with what is cut marked", () => {
  const { code, hidden } = editableSnippet(`// @errors: 2322
type A = 1;
// ---cut---
const a: A = 2;
//    ^? const a: 1
// ---cut-start---
type B = 2;
type C = 3;
// ---cut-end---
type D = B | C;
`);
  expect(code).toBe(
    "type A = 1;\nconst a: A = 2;\n//    ^?\ntype B = 2;\ntype C = 3;\ntype D = B | C;",
  );
  expect(hidden.map(({ from, to }) => code.slice(from, to))).toEqual([
    "type A = 1;",
    "type B = 2;\ntype C = 3;",
  ]);
});
