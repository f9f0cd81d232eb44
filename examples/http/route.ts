/** One piece of a route, in the grammar that `RouteParams` reads. */
export type Piece =
  | { readonly kind: "text"; readonly text: string }
  | { readonly kind: "wildcard" }
  | { readonly kind: "param"; readonly name: string; readonly pattern?: string }
  | { readonly kind: "group"; readonly pieces: readonly Piece[] };

/** Splits text that starts with a bracket at the bracket that closes it. */
function readBrackets(text: string): [inside: string, rest: string] {
  const close = text.startsWith("(") ? ")" : "}";
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    if (text[at] === "\\") at++;
    else if (text[at] === text[0]) depth++;
    else if (text[at] === close && --depth === 0)
      return [text.slice(1, at), text.slice(at + 1)];
  }
  return [text.slice(1), ""];
}

/** An optional parameter is a group that holds the slash or dot before it. */
function readParam(
  lead: string,
  name: string,
  text: string,
): [Piece[], string] {
  const hasPattern = /^(?:\(|\{(?!\/|\.:))/.test(text);
  const [pattern, rest] = hasPattern ? readBrackets(text) : [undefined, text];
  const before: Piece = { kind: "text", text: lead };
  const param: Piece = { kind: "param", name, pattern };
  const pieces = [before, param];
  if (/^\?(?:[/{]|$)/.test(rest))
    return [[{ kind: "group", pieces }], rest.slice(1)];
  // Where the segment goes on, its slash has to stay.
  return /^\?[:.-]/.test(rest)
    ? [[before, { kind: "group", pieces: [param] }], rest.slice(1)]
    : [pieces, rest];
}

function readNext(text: string): [pieces: Piece[], rest: string] {
  const [whole, lead = "", name] = /^([/.]?):([A-Za-z_]\w*)/.exec(text) ?? [];
  if (whole && name) return readParam(lead, name, text.slice(whole.length));
  if (text.startsWith("{")) {
    const [inside, rest] = readBrackets(text);
    return [[{ kind: "group", pieces: parseRoute(inside) }], rest];
  }
  if (text.startsWith("*"))
    return [[{ kind: "wildcard" }], text.replace(/^\*+\w*/, "")];
  const at = text.startsWith("\\") ? 1 : 0;
  return [[{ kind: "text", text: text.charAt(at) }], text.slice(at + 1)];
}

export function parseRoute(route: string): Piece[] {
  const all: Piece[] = [];
  for (let text = route; text !== "";) {
    const [pieces, rest] = readNext(text);
    all.push(...pieces);
    text = rest;
  }
  return all;
}
