export type Inputs<Dictionary> = { [Name in keyof Dictionary]: unknown };
