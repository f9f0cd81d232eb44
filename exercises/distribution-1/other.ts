export type WithKey<Union, Key extends string> = Union extends unknown
  ? [Key & keyof Union] extends [never]
    ? never
    : Union
  : never;
