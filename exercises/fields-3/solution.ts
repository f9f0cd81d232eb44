type Next<Roles, Implies> = Implies[Roles & keyof Implies];

type Held<Roles, Implies> = [Next<Roles, Implies>] extends [Roles]
  ? Roles
  : Held<Roles | Next<Roles, Implies>, Implies>;

type Admits<Policy, Roles> = Policy extends "function"
  ? boolean
  : Policy extends Roles
    ? true
    : false;

export type Visible<Policies, Roles, Implies> = {
  [Name in keyof Policies]: Admits<Policies[Name], Held<Roles, Implies>>;
};
