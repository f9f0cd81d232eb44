export type EventOf<Name> = Name extends `on${string}` ? Name : never;
