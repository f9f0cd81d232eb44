export type Visible<Policies, Roles, Implies> = {
  [Name in keyof Policies]: Policies[Name] extends Roles ? true : false;
};
