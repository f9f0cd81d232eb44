import { repository, type Project } from "../declarations/project.js";
import { groupsOf, linkOf } from "./groups.js";

export interface SidebarGroup {
  text: string;
  collapsed: boolean;
  items: { text: string; link: string }[];
}

/** The sidebar of `/reference/`: one group for each entry, the first open. */
export function referenceSidebar(
  project: Project = repository(),
): SidebarGroup[] {
  return groupsOf(project).map(({ entry, exports }, index) => ({
    text: entry,
    collapsed: index > 0,
    items: exports.map((item) => ({ text: item.name, link: linkOf(item) })),
  }));
}
