type Names<Own> = keyof {
  [Key in keyof Own as {} extends Record<Key, 0> ? never : Key]: unknown;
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
