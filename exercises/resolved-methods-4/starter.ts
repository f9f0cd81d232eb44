export type Breaking<BuiltIn, Own> = keyof Own;
