export type OfKind<Union extends { kind: string }, Kind> = Union;
