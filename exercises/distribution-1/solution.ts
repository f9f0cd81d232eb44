export type WithKey<Union, Key extends string> = Union extends unknown
  ? Key extends keyof Union
    ? Union
    : never
  : never;
