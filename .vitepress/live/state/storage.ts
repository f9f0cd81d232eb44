/** A versioned record in `localStorage`, which may be blocked or full. */
export interface Stored {
  /** The record's fields, unchecked; none if there is no record to read. */
  read(): Readonly<Record<string, unknown>>;
  /** Whether the record will outlive the page. */
  write(fields: object): boolean;
}

/** The key of the texts that an action took out of an editor. */
export const setAsideKey = "type-anatomy:set-aside";

/** The records that could not be stored, by key. They last as long as the page. */
const unsaved = new Map<string, { version: number }>();

export const fieldsOf = (value: unknown): Record<string, unknown> =>
  Object(value) as Record<string, unknown>;

function load(key: string): Record<string, unknown> {
  try {
    return fieldsOf(JSON.parse(localStorage.getItem(key) ?? ""));
  } catch {
    return {};
  }
}

/** Gives whether nothing of `key` is left to store. */
function flush(key: string): boolean {
  const record = unsaved.get(key);
  if (!record) return true;
  if (Number(load(key).version) > record.version) return false;
  try {
    localStorage.setItem(key, JSON.stringify(record));
    return unsaved.delete(key);
  } catch {
    return false;
  }
}

function askBeforeLeaving(event: Event): void {
  if (unsaved.size > 0) event.preventDefault();
}

/** A record of a later version is neither read nor overwritten. */
export function stored(key: string, version: number): Stored {
  return {
    read() {
      const record = unsaved.get(key) ?? load(key);
      return record.version === version ? record : {};
    },
    write(fields) {
      unsaved.set(key, { version, ...fields });
      // Until a text is stored as set aside, its old record is its only copy.
      if (flush(setAsideKey)) for (const each of unsaved.keys()) flush(each);
      if (!unsaved.has(key)) return true;
      addEventListener("beforeunload", askBeforeLeaving);
      return false;
    },
  };
}
