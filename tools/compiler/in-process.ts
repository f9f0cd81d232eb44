import { checkText, type CheckedText } from "./check-text.js";
import { compileOnDisk } from "./disk.js";

/** One module on TypeScript 6.0. It may import `type-anatomy` and the devDependencies. */
export const programOf = (source: string): CheckedText =>
  checkText(compileOnDisk, source);

function errorsIn({ file, diagnostics }: CheckedText): string[] {
  return diagnostics.map(({ code = 0, message, from, to }) => {
    const [place = ""] = file.text.slice(from, to).split("\n");
    return `TS${code} at \`${place}\`: ${message}`;
  });
}

/** Each error in `source`, with the text that it underlines. */
export function errorsOf(source: string): string[] {
  return errorsIn(programOf(source));
}

/**
 * The instantiations that checking `source` takes. It throws on a compile
 * error, so a source that asserts its result cannot be cheap by being wrong.
 */
export function instantiationsOf(source: string): number {
  const checked = programOf(source);
  const errors = errorsIn(checked);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  return checked.program.getInstantiationCount();
}
