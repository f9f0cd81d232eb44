export type Possible<When, Options> = keyof When[keyof When & keyof Options];
