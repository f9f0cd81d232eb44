import type { Verdict } from "./judge.js";

/** A verdict in a few words. Pages load this, so it imports no compiler. */
export function summaryOf({
  diagnostics,
  assertions,
  failedCase,
}: Verdict): string {
  const held = assertions.filter(({ failure }) => !failure).length;
  const count = `${held} of ${assertions.length} assertions hold`;
  if (failedCase) return `${count}, but a further case fails`;
  return diagnostics.length > 0
    ? `${count}, and the answer has problems`
    : count;
}
