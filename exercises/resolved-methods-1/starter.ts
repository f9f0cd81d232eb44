export type Clashes<Own, Reserved> = keyof Own | Reserved;
