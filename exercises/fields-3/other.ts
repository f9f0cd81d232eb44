type Held<Role, Implies, Seen = never> = Role extends Seen
  ? never
  : | Role
    | (Role extends keyof Implies
        ? Held<Implies[Role], Implies, Seen | Role>
        : never);

export type Visible<Policies, Roles, Implies> = {
  [Name in keyof Policies]: "function" extends Policies[Name]
    ? boolean
    : Policies[Name] extends infer Policy
      ? Policy extends Held<Roles, Implies>
        ? true
        : false
      : never;
};
