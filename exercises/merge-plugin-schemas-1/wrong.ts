// Drops numeric keys.
export type Override<First, Second> = {
  [Key in (keyof First | keyof Second) & string]: Key extends keyof Second
    ? Second[Key]
    : First[Key & keyof First];
};
