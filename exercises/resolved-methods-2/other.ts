type Named<Own> = {
  [Key in keyof Own as {} extends Record<Key, 0> ? never : Key]: 0;
};

type Nameless<Own> = Own extends undefined
  ? true
  : keyof Named<Own> extends never
    ? true
    : never;

export type AlwaysHasMethods<Own> = [Own] extends [never]
  ? false
  : true extends Nameless<Own>
    ? false
    : true;
