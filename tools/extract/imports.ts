import type ts from "typescript";
import {
  keyOf,
  type BoundFiles,
  type Imported,
} from "../declarations/origin.js";
import type { Naming } from "./naming.js";
import { referencesOf } from "./references.js";

/** What `statements` use from packages. */
export function importsOf(
  project: BoundFiles,
  statements: readonly ts.Statement[],
): Imported[] {
  return statements
    .flatMap((statement) => referencesOf(project, statement).references)
    .flatMap(({ origin }) => (origin.kind === "imported" ? origin : []));
}

/** `name`, or `name as alias`, for an import or export list. */
export function specifier(name: string, alias: string): string {
  return name === alias ? name : `${name} as ${alias}`;
}

/** The import statements that bring in `imports`, each once. */
export function printImports(
  imports: readonly Imported[],
  nameOf: Naming,
): string[] {
  const unique = new Map<string, Imported>();
  for (const item of imports) {
    // A value import serves as a type import too.
    if (unique.get(keyOf(item))?.typeOnly ?? true)
      unique.set(keyOf(item), item);
  }

  const lines: string[] = [];
  const lists = new Map<string, string[]>();
  for (const item of unique.values()) {
    const keyword = item.typeOnly ? "import type" : "import";
    const binding = specifier(item.name, nameOf(item));
    if (item.name === "*") {
      lines.push(`${keyword} ${binding} from "${item.from}";`);
    } else {
      const frame = `${keyword} {} from "${item.from}";`;
      lists.set(frame, [...(lists.get(frame) ?? []), binding]);
    }
  }
  for (const [frame, bindings] of lists) {
    lines.push(frame.replace("{}", () => `{ ${bindings.join(", ")} }`));
  }
  return lines;
}
