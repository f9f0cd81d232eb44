/** The key and value of an object that has just one, named `$date`, `$$date`, … */
function tagOf(value: unknown): [key: string, inside: unknown] | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const [first, second] = Object.entries(value);
  return first && !second && /^\$+date$/.test(first[0]) ? first : undefined;
}

/**
 * JSON has no dates. Tagging them lets a `Date` in a route's type stay one. Data
 * that looks like a tag gets one more `$`, which `decode` takes off.
 */
export function encode(value: unknown): string {
  return JSON.stringify(
    value,
    function (this: Record<string, unknown>, key, converted: unknown) {
      if (this[key] instanceof Date) return { $date: converted ?? "" };
      const tag = tagOf(converted);
      return tag ? { [`$${tag[0]}`]: tag[1] } : converted;
    },
  );
}

export function decode(text: string): unknown {
  if (text === "") return undefined;
  return JSON.parse(text, (_, value: unknown) => {
    const [key, inside] = tagOf(value) ?? [];
    if (key === undefined) return value;
    if (key !== "$date") return { [key.slice(1)]: inside };
    return typeof inside === "string" ? new Date(inside) : value;
  });
}
