export type Clashes<Own, Reserved> = Own extends unknown
  ? Reserved & keyof Own
  : never;
