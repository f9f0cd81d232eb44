export type Spread<Base, Top> = Omit<Base, keyof Top> & Top;
