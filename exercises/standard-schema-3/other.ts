type InputOf<Schema> = Schema extends {
  "~standard": { types?: { input: infer Input } | undefined };
}
  ? Input
  : never;

type Loose<Dictionary> = {
  [Name in keyof Dictionary]: undefined extends InputOf<Dictionary[Name]>
    ? Name
    : never;
}[keyof Dictionary];

type Prettify<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

export type Inputs<Dictionary> = Prettify<
  {
    [Name in Exclude<keyof Dictionary, Loose<Dictionary>>]: InputOf<
      Dictionary[Name]
    >;
  } & { [Name in Loose<Dictionary>]?: InputOf<Dictionary[Name]> }
>;
