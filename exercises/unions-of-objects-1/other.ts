export type OfKind<Union extends { kind: string }, Kind> = Union extends {
  kind: infer Own;
}
  ? [Own & Kind] extends [never]
    ? never
    : Union
  : never;
