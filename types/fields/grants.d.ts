/** The roles given, and those that they imply. */
type Held<Roles> =
  "everyone" | Roles | (Roles extends "everyone" ? never : "authenticated");

/** Distributes, so a policy that is one of several may give `boolean` too. */
type Admits<Policy, Roles> = Policy extends "function"
  ? boolean
  : Policy extends Held<Roles>
    ? true
    : false;

/** Whether a field's `read` or `write` policy lets these roles in. */
export type Grants<State, Access extends string, Roles> =
  State extends Record<Access, infer Policy> ? Admits<Policy, Roles> : never;

export {};
