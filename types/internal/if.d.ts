/** It distributes, so the condition `boolean` gives both answers. */
export type If<Condition, Then, Else> = Condition extends true ? Then : Else;
