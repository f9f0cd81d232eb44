/** A versioned record in `localStorage`, which may be blocked or full. */
export interface Stored {
  /** The record's fields, unchecked; none if there is no record to read. */
  read(): Readonly<Record<string, unknown>>;
  /** Whether the record will outlive the page. */
  write(fields: object): boolean;
}

function parse(text: string | null): Record<string, unknown> {
  try {
    return Object(JSON.parse(text ?? "")) as Record<string, unknown>;
  } catch {
    return {};
  }
}

/**
 * A record of a later version is neither read nor overwritten. What cannot be
 * stored is kept until the page is closed.
 */
export function stored(key: string, version: number): Stored {
  let unsaved: Record<string, unknown> | undefined;
  return {
    read() {
      if (unsaved) return unsaved;
      try {
        const record = parse(localStorage.getItem(key));
        return record.version === version ? record : {};
      } catch {
        return {};
      }
    },
    write(fields) {
      unsaved = { version, ...fields };
      try {
        const old = parse(localStorage.getItem(key));
        if (Number(old.version) > version) return false;
        localStorage.setItem(key, JSON.stringify(unsaved));
        unsaved = undefined;
        return true;
      } catch {
        return false;
      }
    },
  };
}
