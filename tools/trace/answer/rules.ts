import type { Site } from "../site.js";
import { sourceOf } from "../source.js";
import type { Finding } from "../step.js";
import { ruleFinding, spotOf } from "./finding.js";

/** How far the search goes: in all, and below the first step of a library. */
const bounds = { sites: 150, inLibrary: 4 };
const mostRules = 3;

/** What a call's arguments went through says little of the call's own result. */
function bearsOn(parent: Site, { place }: Site): boolean {
  if (place.aside?.()) return false;
  return parent.shape.kind !== "call" || place.role === "result";
}

/** The rules of the steps near the user's code, level by level, each at that code. */
export function ruleFindings(root: Site): Finding[] {
  const found: Finding[] = [];
  const queue = [{ site: root, own: root, depth: 0 }];
  for (const { site, own, depth } of queue) {
    for (const rule of site.work(() => site.shape.rules?.() ?? [])) {
      const spot = spotOf({ path: site.path, source: sourceOf(own) });
      found.push(ruleFinding(rule, spot));
    }
    for (const child of site.children.slice(0, bounds.sites - queue.length)) {
      if (!bearsOn(site, child)) continue;
      if (child.isOwn) queue.push({ site: child, own: child, depth: 0 });
      else if (depth < bounds.inLibrary) {
        queue.push({ site: child, own, depth: depth + 1 });
      }
    }
  }
  return found.slice(0, mostRules);
}
