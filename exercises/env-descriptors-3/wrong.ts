// Refuses one misspelling, not every other property.
type OptionOf<Descriptor> = Descriptor extends {
  options: readonly (infer Option)[];
}
  ? Option
  : never;

type Checked<Set> = {
  [Name in keyof Set]: {
    options: readonly string[];
    default?: OptionOf<Set[Name]>;
  } & Record<Extract<keyof Set[Name], "defualt">, never>;
};

export type Choose = <const Set extends Checked<Set>>(
  descriptors: Set,
) => { -readonly [Name in keyof Set]: OptionOf<Set[Name]> };
