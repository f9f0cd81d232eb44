import type { StandardSchemaDictionary, StandardSchemaV1 } from "type-anatomy";
import { validateSync } from "./validate-sync.js";

/** A credential is typed as text, whatever the plugin's own validator lets by. */
function requiredText(
  name: string,
  own: StandardSchemaV1 | undefined,
): StandardSchemaV1<string> {
  function validate(value: unknown): StandardSchemaV1.Result<string> {
    const result = own
      ? validateSync(`The validator of ${name}`, own, value)
      : { value };
    if (result.issues) return result;
    return typeof result.value === "string" && result.value !== ""
      ? { value: result.value }
      : { issues: [{ message: "Required" }] };
  }
  return { "~standard": { version: 1, vendor: "example", validate } };
}

/** The two variables of an OAuth provider. A validator in `own` runs first. */
export function credentials(
  provider: string,
  own: StandardSchemaDictionary,
): StandardSchemaDictionary {
  const prefix = provider.toUpperCase().replaceAll("-", "_");
  const names = [`${prefix}_CLIENT_ID`, `${prefix}_CLIENT_SECRET`];
  return Object.fromEntries(
    names.map((name) => [name, requiredText(name, own[name])]),
  );
}
