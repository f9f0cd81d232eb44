import type { PolicyUser } from "./field-policy.js";

/** What an application may say of itself. Each member can be left out. */
export interface AppTypes {
  user?: { id: string };
  role?: string;
  context?: object;
  keepId?: true;
}

type UserIn<App> = App extends { user: infer User } ? User : PolicyUser;

type RoleIn<App> = App extends { role: infer Role extends string }
  ? Role
  : never;

// An alias that only forwards loses its name. So in generic code a consumer's
// declarations spell these out, and need no import of this private file.
export type AppUser<App> = UserIn<App>;
export type AppRole<App> = RoleIn<App>;

export {};
