/** Something wrong with a snippet. */
export interface Fault {
  /** Counted from 1. */
  readonly line: number;
  readonly message: string;
}

/** A fault after which a snippet cannot be compiled. */
export class SnippetError extends Error implements Fault {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

/** `file:line: message`, the form that editors and terminals link. */
export function describeFault(file: string, { line, message }: Fault): string {
  return `${file}:${line}: ${message.replaceAll("\n", "\n  ")}`;
}
