export type Join<Parts, Separator extends string> = string;
