// Knows the index signature of strings only.
type Names<Own> = keyof {
  [Key in keyof Own as string extends Key ? never : Key]: unknown;
};

type Votes<Own> = Own extends object
  ? [Names<Own>] extends [never]
    ? "no"
    : "yes"
  : "no";

export type AlwaysHasMethods<Own> = [Own] extends [never]
  ? false
  : Votes<Own> extends "yes"
    ? true
    : false;
