export type Take<
  List extends readonly unknown[],
  Count extends number,
  Done extends unknown[] = [],
> = Done["length"] extends Count | List["length"]
  ? Done
  : Take<List, Count, [...Done, List[Done["length"]]]>;
