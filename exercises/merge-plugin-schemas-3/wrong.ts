// Has two digits of its table the wrong way round.
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

type DropLastDigit<Position> = Position extends `${infer Start}${Digit}`
  ? Start
  : never;

type FirstWith<
  Start extends string,
  Positions,
  Digits = "0123457689",
> = Digits extends `${infer Next}${infer Higher}`
  ? `${Start}${Next}` extends Positions
    ? `${Start}${Next}`
    : FirstWith<Start, Positions, Higher>
  : never;

export type Lowest<Positions extends string> = [Positions] extends [never]
  ? never
  : [FirstWith<"", Positions>] extends [never]
    ? Lowest<DropLastDigit<Positions>> extends infer Start extends string
      ? FirstWith<Start, Positions>
      : never
    : FirstWith<"", Positions>;
