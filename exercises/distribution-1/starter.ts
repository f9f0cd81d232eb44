export type WithKey<Union, Key extends string> = Key extends keyof Union
  ? Union
  : never;
