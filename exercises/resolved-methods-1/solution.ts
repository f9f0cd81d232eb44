export type Clashes<Own, Reserved> = Own extends object
  ? Extract<keyof Own, Reserved>
  : never;
