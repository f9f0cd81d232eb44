import fs from "node:fs";
import { fromRoot } from "../../../tools/paths.js";
import type { Style } from "./style.js";

function anchorOf(line: string): string | undefined {
  const title = /^#+ (.*)/.exec(line)?.[1];
  return (
    /\{#(.*)\}/.exec(line)?.[1] ?? title?.toLowerCase().replaceAll(" ", "-")
  );
}

/** Points at a rule's entry. The site has no fixed address, so the package carries the page. */
export function entryLine(link: string, style: Style): string {
  const [page = "", anchor] = link.split("#");
  const file = fromRoot(`docs${page}.md`);
  const lines = fs.readFileSync(file, "utf8").split("\n");
  const line = lines.findIndex((each) => anchorOf(each) === anchor) + 1;
  return style.paint("dim", `See ${style.pathToOpen(file)}:${line}`);
}
