type Digits = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"];

type Width<Text> = Text extends `${string}${infer Rest}`
  ? `x${Width<Rest>}`
  : "";

type OfWidth<All, Wanted> = All extends unknown
  ? Width<All> extends Wanted
    ? All
    : never
  : never;

type Shortest<All, Wanted extends string = "x"> = [
  OfWidth<All, Wanted>,
] extends [never]
  ? Shortest<All, `x${Wanted}`>
  : OfWidth<All, Wanted>;

type Spell<All, Done extends string = "", Left = Digits> = Done extends All
  ? Done
  : Left extends [infer Next extends string, ...infer Higher]
    ? [Extract<All, `${Done}${Next}${string}`>] extends [never]
      ? Spell<All, Done, Higher>
      : Spell<All, `${Done}${Next}`>
    : never;

export type Lowest<Positions extends string> = [Positions] extends [never]
  ? never
  : Spell<Shortest<Positions>>;
