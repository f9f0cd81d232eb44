/**
 * A size guard: `List` itself, if it has at most `Limit` elements. A longer
 * list has an element at index `Limit`, and the recursion on it never ends,
 * which the compiler reports at once. `any` has every key, and is let through.
 */
export type AtMost<Limit extends number, List> = List extends unknown
  ? string extends keyof List
    ? List
    : `${Limit}` extends keyof List
      ? AtMost<Limit, List>
      : List
  : never;
