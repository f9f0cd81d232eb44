import type ts from "typescript";
import type { Site } from "../site.js";

/** The mismatches and failed calls that are steps at or below `starts`, by way of the code of `extent`. */
export function faultsWithin(starts: readonly Site[], extent: ts.Node): Site[] {
  const isWithin = ({ place: { node } }: Site): boolean =>
    node.getSourceFile() === extent.getSourceFile() &&
    extent.pos <= node.pos &&
    node.end <= extent.end;
  const sites = [...starts];
  const opened = new Set<ts.Node>();
  for (const site of sites) {
    const { node } = site.place;
    if (!isWithin(site)) continue;
    // A mismatch has the code of the value that it is about.
    if (site.shape.kind !== "mismatch") {
      if (opened.has(node)) continue;
      opened.add(node);
    }
    sites.push(...site.children.filter(isWithin));
  }
  return sites.filter(({ shape }) => shape.isFault);
}
