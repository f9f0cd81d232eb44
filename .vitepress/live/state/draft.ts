import { stored } from "./storage.js";

const record = stored("type-anatomy:draft", 1);

/** What the reader last typed in the playground. */
export function readDraft(): string | undefined {
  const { code } = record.read();
  return typeof code === "string" ? code : undefined;
}

export function saveDraft(code: string): void {
  record.write({ code });
}
