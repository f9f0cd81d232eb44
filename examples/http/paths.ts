import { parseRoute, type Piece } from "./route.js";

type Params = Readonly<Record<string, string | undefined>>;

function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** A URL resolves `.` and `..`, even encoded, so they would reach another route. */
function segmentOf(name: string, value: string | undefined): string {
  if (value === undefined) throw new Error(`The param ${name} is missing`);
  if (["", ".", ".."].includes(value))
    throw new Error(`The param ${name} cannot be "${value}"`);
  return encodeURIComponent(value);
}

function valueOf(params: Params, name: string): string | undefined {
  return Object.hasOwn(params, name) ? params[name] : undefined;
}

function isGiven(piece: Piece, params: Params): boolean {
  return piece.kind === "group"
    ? piece.pieces.some((each) => isGiven(each, params))
    : piece.kind === "param" && valueOf(params, piece.name) !== undefined;
}

function fill(piece: Piece, params: Params): string {
  switch (piece.kind) {
    case "text":
      return piece.text;
    case "wildcard":
      throw new Error("A wildcard has no param to fill it");
    case "param":
      return segmentOf(piece.name, valueOf(params, piece.name));
    case "group":
      return isGiven(piece, params)
        ? piece.pieces.map((each) => fill(each, params)).join("")
        : "";
  }
}

/** The URL path for a route. A group with none of its params is left out. */
export function fillPath(route: string, params: Params): string {
  return parseRoute(route)
    .map((piece) => fill(piece, params))
    .join("");
}

/**
 * A path that already holds its values, which are refused as params are. An empty
 * last value passes, since a declared path may end in a slash too.
 */
export function concretePath(path: string): string {
  // A URL drops tabs, line breaks and blanks at its end, and reads `\` as `/`.
  const read = path.replace(/[\t\n\r]|[\p{Cc} ]+$/gu, "").replaceAll("\\", "/");
  if (/\/\/|\/(?:\.|%2e){1,2}(?:[/?#]|$)/i.test(read))
    throw new Error(
      `The path ${path} has a segment that is empty, "." or ".."`,
    );
  return path;
}

/** The params of a URL path, or `undefined` if it is not this route's. */
export function readPath(
  route: string,
  path: string,
): Record<string, string> | undefined {
  // A route may repeat a name and a RegExp may not, so captures are numbered.
  const names: string[] = [];
  function sourceOf(piece: Piece): string {
    switch (piece.kind) {
      case "text":
        return escape(piece.text);
      case "wildcard":
        return ".*";
      case "param":
        return `(?<p${names.push(piece.name) - 1}>${piece.pattern ?? "[^/]+?"})`;
      case "group":
        return `(?:${piece.pieces.map(sourceOf).join("")})?`;
    }
  }
  const source = parseRoute(route).map(sourceOf).join("");
  const whole = new RegExp(`^${source}$`);
  // A route may spell `é` as it is or as a URL does. `%` and `/` stay escaped.
  const found =
    whole.exec(path) ?? whole.exec(decodeURI(path.replaceAll("%25", "%2525")));
  if (!found) return undefined;
  return Object.fromEntries(
    names.flatMap((name, at) => {
      const value = found.groups?.[`p${at}`];
      return value === undefined ? [] : [[name, decodeURIComponent(value)]];
    }),
  );
}

/** Each character of text counts for more than all that may vary. */
function weightOf(piece: Piece): number {
  switch (piece.kind) {
    case "text":
      return 1000 * piece.text.length;
    case "param":
      return piece.pattern === undefined ? -2 : -1;
    case "group":
      return -3;
    case "wildcard":
      return -10;
  }
}

/** Of two routes that fit a path, the one that is more exact has the higher figure. */
export function exactnessOf(route: string): number {
  return parseRoute(route).reduce((sum, piece) => sum + weightOf(piece), 0);
}

/** What `MatchesGlob` computes. */
export function matchesGlob(path: string, glob: string): boolean {
  const pattern = glob.split(/\*+/).map(escape).join(".*");
  return new RegExp(`^${pattern}$`, "s").test(path);
}
