// Follows three implications, and no more.
type Next<Roles, Implies> = Implies[Roles & keyof Implies];

type Held<Roles, Implies> =
  | Roles
  | Next<Roles, Implies>
  | Next<Next<Roles, Implies>, Implies>
  | Next<Next<Next<Roles, Implies>, Implies>, Implies>;

type Admits<Policy, Roles> = Policy extends "function"
  ? boolean
  : Policy extends Roles
    ? true
    : false;

export type Visible<Policies, Roles, Implies> = {
  [Name in keyof Policies]: Admits<Policies[Name], Held<Roles, Implies>>;
};
