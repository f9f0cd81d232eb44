export type PropsOf<Models extends readonly object[]> = Models;
