export type Lowest<Positions extends string> = Positions;
