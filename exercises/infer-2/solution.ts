export type EventOf<Name> = Name extends `on${infer Rest}`
  ? Uncapitalize<Rest>
  : never;
