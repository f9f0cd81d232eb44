// Makes a key optional for `null` too.
type InputOf<Schema> = Schema extends {
  "~standard": { types?: { input: infer Input } | undefined };
}
  ? Input
  : never;

type Needed<Dictionary> = {
  [
    Name in keyof Dictionary as InputOf<Dictionary[Name]> extends {}
      ? Name
      : never
  ]: unknown;
};

export type Inputs<Dictionary> = {
  [Name in keyof (Partial<Dictionary> & Needed<Dictionary>)]: InputOf<
    Dictionary[Name & keyof Dictionary]
  >;
};
