export type Protected<BuiltIn, Own> = BuiltIn & Own;
