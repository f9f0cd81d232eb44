type InputOf<Schema> = Schema extends {
  "~standard": { types?: { input: infer Input } | undefined };
}
  ? Input
  : never;

type Needed<Dictionary> = {
  [
    Name in keyof Dictionary as undefined extends InputOf<Dictionary[Name]>
      ? never
      : Name
  ]: unknown;
};

export type Inputs<Dictionary> = {
  [Name in keyof (Partial<Dictionary> & Needed<Dictionary>)]: InputOf<
    Dictionary[Name & keyof Dictionary]
  >;
};
