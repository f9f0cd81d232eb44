export type OfKind<Union extends { kind: string }, Kind> = Union extends unknown
  ? Kind extends Union["kind"]
    ? Union
    : never
  : never;
