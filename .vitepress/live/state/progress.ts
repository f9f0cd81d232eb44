import { fieldsOf, stored } from "./storage.js";

export interface Progress {
  /** The reader's text, once there is one. */
  readonly answer?: string | undefined;
  /** Whether an answer has ever passed. */
  readonly solved: boolean;
  /** The last answer that passed. */
  readonly passed?: string | undefined;
}

const record = stored("type-anatomy:progress", 1);

const textIn = (value: unknown): string | undefined =>
  typeof value === "string" ? value : undefined;

export function progressOf(name: string): Progress {
  const { answer, solved, passed } = fieldsOf(
    fieldsOf(record.read().exercises)[name],
  );
  return {
    answer: textIn(answer),
    solved: solved === true,
    passed: textIn(passed),
  };
}

/** Gives whether the progress will outlive the page. */
export function saveProgress(name: string, change: Partial<Progress>): boolean {
  // Read again, since another tab may have saved another exercise.
  const others = fieldsOf(record.read().exercises);
  const own = { ...progressOf(name), ...change };
  return record.write({ exercises: { ...others, [name]: own } });
}
