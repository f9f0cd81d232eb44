import { progressOf, saveProgress } from "./progress.js";
import { fieldsOf, setAsideKey, stored } from "./storage.js";

/** Where one editor's text is saved. The formats are in the guide. */
export interface Slot {
  readonly name: string;
  read(): string | undefined;
  /** Whether the text will outlive the page. */
  write(text: string): boolean;
}

/** A slot with a record to itself. */
export function slotNamed(name: string): Slot {
  const record = stored(`type-anatomy:${name}`, 1);
  return {
    name,
    read() {
      const { code } = record.read();
      return typeof code === "string" ? code : undefined;
    },
    write: (code) => record.write({ code }),
  };
}

export function answerSlot(exercise: string): Slot {
  return {
    name: `exercise:${exercise}`,
    read: () => progressOf(exercise).answer,
    write: (answer) => saveProgress(exercise, { answer }),
  };
}

const aside = stored(setAsideKey, 1);

/** The texts that were taken out of a slot, the latest first. */
export function setAsideFrom({ name }: Slot): string[] {
  const texts = fieldsOf(aside.read().texts)[name];
  return Array.isArray(texts)
    ? texts.filter((text) => typeof text === "string")
    : [];
}

/** Gives whether the list will outlive the page. */
export function saveSetAside({ name }: Slot, texts: string[]): boolean {
  const own = texts.length > 0 ? texts : undefined;
  return aside.write({
    texts: { ...fieldsOf(aside.read().texts), [name]: own },
  });
}
