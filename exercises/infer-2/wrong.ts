export type EventOf<Name> = Name extends `on${infer Rest}`
  ? Lowercase<Rest>
  : never;
