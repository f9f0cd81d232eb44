/** JSON has no dates. Tagging them lets a `Date` in a route's type stay one. */
export function encode(value: unknown): string {
  return JSON.stringify(
    value,
    function (this: Record<string, unknown>, key, converted: unknown) {
      return this[key] instanceof Date ? { $date: converted } : converted;
    },
  );
}

export function decode(text: string): unknown {
  if (text === "") return undefined;
  return JSON.parse(text, (_, value: { $date?: unknown } | null) =>
    typeof value?.$date === "string" ? new Date(value.$date) : value,
  );
}
