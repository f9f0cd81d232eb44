import path from "node:path";
import { styleText } from "node:util";

type Colour = "bold" | "cyan" | "dim" | "green" | "red" | "yellow";

/** The terminal that the command runs in. */
export interface Terminal {
  /** The folder that the user typed the command in. */
  readonly folder: string;
  readonly width: number;
  readonly hasColours: boolean;
}

export interface Style {
  readonly width: number;
  /** Whether no value may be cut short. */
  readonly isFull: boolean;
  readonly paint: (colour: Colour, text: string) => string;
  /** A file's short name: from its package if it is in one, or else from the folder. */
  readonly path: (file: string) => string;
}

export function styleOf(
  { folder, width, hasColours }: Terminal,
  isFull: boolean,
): Style {
  return {
    width,
    isFull,
    paint: (colour, text) =>
      hasColours && text
        ? styleText(colour, text, { validateStream: false })
        : text,
    path: (file) =>
      /.*\/node_modules\/(.+)/.exec(file)?.[1] ?? path.relative(folder, file),
  };
}

/** Prose in lines of at most `width` characters, unless that leaves too little room. */
export function wrapped(text: string, width: number): string[] {
  const room = Math.max(width - 4, 50);
  const lines = text.match(new RegExp(`.{1,${room}}(?= |$)|\\S+`, "g")) ?? [];
  const indent = /^ */.exec(text)?.[0] ?? "";
  return lines.map((line) => indent + line.trim());
}
