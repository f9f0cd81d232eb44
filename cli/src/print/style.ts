import path from "node:path";
import { inspect } from "node:util";
import { shortened } from "../../../tools/trace/words.js";
import { ownEscape } from "./escapes.js";

type Colour = "bold" | "cyan" | "dim" | "green" | "red" | "yellow";

/** The terminal that the command runs in. */
export interface Terminal {
  /** The folder that the user typed the command in. */
  readonly folder: string;
  readonly width: number;
  readonly hasColours: boolean;
}

/** Deep in a tree, a line that is too long is better than one that says nothing. */
const narrowest = { line: 60, value: 30 };

/** How text is set in the room that is left beside the tree's branches. */
export class Style {
  constructor(
    private readonly terminal: Terminal,
    /** Whether nothing may be cut short. */
    readonly isFull: boolean,
    readonly width: number = terminal.width,
  ) {}

  indented(columns: number): Style {
    const width = Math.max(this.terminal.width - columns, narrowest.line);
    return new Style(this.terminal, this.isFull, width);
  }

  paint(colour: Colour, text: string): string {
    if (!this.terminal.hasColours || !text) return text;
    const [on, off] = inspect.colors[colour] ?? [];
    return `${ownEscape}[${String(on)}m${text}${ownEscape}[${String(off)}m`;
  }

  /** A value, cut to `room`. The size that a folded one ends with is kept. */
  fit(value: string, room: number): string {
    const length = Math.max(Math.floor(room), narrowest.value);
    if (this.isFull || value.length <= length) return value;
    const size = /(?<=…) \(.+\)$/.exec(value)?.[0] ?? "";
    return shortened(value, length - size.length - 2) + size;
  }

  wrap(text: string): string[] {
    const line = new RegExp(`\\S.{0,${this.width - 1}}(?= |$)|\\S+`, "g");
    return text.match(line) ?? [];
  }

  /** Sentences, wrapped and dimmed so that the types stand out. */
  prose(text: string): string[] {
    return this.wrap(text).map((line) => this.paint("dim", line));
  }

  /** A file's short name: from its package if it is in one, or else from the folder. */
  path(file: string): string {
    const inPackage = /.*\/node_modules\/(.+)/.exec(file)?.[1];
    return inPackage ?? this.pathToOpen(file);
  }

  pathToOpen(file: string): string {
    return path.relative(this.terminal.folder, file);
  }
}
