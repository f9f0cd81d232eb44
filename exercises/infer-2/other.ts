export type EventOf<Name> = Name extends `on${infer First}${infer Rest}`
  ? `${Lowercase<First>}${Rest}`
  : Name extends "on"
    ? ""
    : never;
