export type Needs<Handlers extends readonly ((value: never) => unknown)[]> =
  Parameters<Handlers[number]>[0];
