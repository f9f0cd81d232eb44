export type OfKind<Union extends { kind: string }, Kind> = Extract<
  Union,
  { kind: Kind }
>;
