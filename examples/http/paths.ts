/** The grammar that `RouteParams` reads, with the slash that leads up to it. */
const parameter = /(\/?):([A-Za-z_]\w*)(\?(?=\/|$))?/g;

function escape(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** The URL path for a route. An optional parameter leaves with its slash. */
export function fillPath(
  route: string,
  params: Readonly<Record<string, string | undefined>>,
): string {
  return route.replace(parameter, (_, slash: string, name: string) => {
    const value = params[name];
    return value === undefined ? "" : slash + encodeURIComponent(value);
  });
}

/** The params of a URL path, or `undefined` if it is not this route's. */
export function readPath(
  route: string,
  path: string,
): Record<string, string> | undefined {
  let pattern = "";
  let end = 0;
  for (const match of route.matchAll(parameter)) {
    const [whole, slash = "", name = "", optional = ""] = match;
    pattern += `${escape(route.slice(end, match.index))}(?:${slash}(?<${name}>[^/]+))${optional}`;
    end = match.index + whole.length;
  }
  const found = new RegExp(`^${pattern}${escape(route.slice(end))}$`).exec(
    path,
  );
  if (!found) return undefined;
  const groups = Object.entries<string | undefined>(found.groups ?? {});
  return Object.fromEntries(
    groups.flatMap(([name, value]) =>
      value === undefined ? [] : [[name, decodeURIComponent(value)]],
    ),
  );
}

/** What `MatchesGlob` computes. */
export function matchesGlob(path: string, glob: string): boolean {
  const pattern = glob.split(/\*+/).map(escape).join(".*");
  return new RegExp(`^${pattern}$`, "s").test(path);
}
