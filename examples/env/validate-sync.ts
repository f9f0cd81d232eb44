import type { StandardSchemaV1 } from "type-anatomy";

/**
 * Runs a validator that has to answer at once. A promise does not prove
 * that it is async: Zod also answers with one, rejected, when a
 * transform throws. Awaiting the error's `cause` tells which it was.
 */
export function validateSync(
  label: string,
  validator: StandardSchemaV1,
  input: unknown,
): StandardSchemaV1.Result<unknown> {
  const result = validator["~standard"].validate(input);
  if (!(result instanceof Promise)) return result;
  // An unhandled rejection would end the process, even if this is caught.
  result.catch(() => undefined);
  throw new TypeError(
    `${label} returned a promise: either it is async, or it threw.`,
    { cause: result },
  );
}

/** One line for each issue. A failure may come with none. */
export function describeIssues(
  issues: readonly StandardSchemaV1.Issue[],
): string {
  const lines = issues.map(({ path = [], message }) => {
    const keys = path.map((step) =>
      typeof step === "object" ? step.key : step,
    );
    return keys.length > 0
      ? `${keys.map(String).join(".")}: ${message}`
      : message;
  });
  return lines.join("\n") || "Invalid";
}
