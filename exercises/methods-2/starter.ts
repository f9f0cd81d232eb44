export type Detached<Own> = { [Name in keyof Own]: Own[Name] };
