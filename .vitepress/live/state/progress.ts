import { stored } from "./storage.js";

export interface Progress {
  /** The reader's text, once there is one. */
  readonly answer?: string | undefined;
  /** Whether an answer has ever passed. */
  readonly solved: boolean;
}

const record = stored("type-anatomy:progress", 1);

const fieldsOf = (value: unknown): Record<string, unknown> =>
  Object(value) as Record<string, unknown>;

export function progressOf(name: string): Progress {
  const { answer, solved } = fieldsOf(fieldsOf(record.read().exercises)[name]);
  return {
    answer: typeof answer === "string" ? answer : undefined,
    solved: solved === true,
  };
}

/** Gives whether the progress will outlive the page. */
export function saveProgress(name: string, change: Partial<Progress>): boolean {
  // Read again, since another tab may have saved another exercise.
  const others = fieldsOf(record.read().exercises);
  const own = { ...progressOf(name), ...change };
  return record.write({ exercises: { ...others, [name]: own } });
}
