import type { Equal, Expect } from "../assert.js";
import type { Visible } from "./starter.js";

interface Implies {
  admin: "editor" | "billing";
  editor: "member";
  member: "guest";
}

interface Page {
  title: "guest";
  draft: "editor";
  invoice: "billing";
}

export type Checks = [
  Expect<
    Equal<
      Visible<Page, "guest", Implies>,
      { title: true; draft: false; invoice: false }
    >
  >,
  Expect<
    Equal<
      Visible<Page, "editor", Implies>,
      { title: true; draft: true; invoice: false }
    >
  >,
  Expect<
    Equal<
      Visible<Page, "admin", Implies>,
      { title: true; draft: true; invoice: true }
    >
  >,
  Expect<
    Equal<
      Visible<Page, "member" | "billing", Implies>,
      { title: true; draft: false; invoice: true }
    >
  >,
  Expect<
    Equal<
      Visible<{ a: "function"; b: "member" | "admin" }, "editor", Implies>,
      { a: boolean; b: boolean }
    >
  >,
  Expect<
    Equal<
      Visible<{ x: "c"; y: "d" }, "a", { a: "b"; b: "c"; c: "a" }>,
      { x: true; y: false }
    >
  >,
];
