type Keys<Each> = Each extends { schema: infer Schema } ? keyof Schema : never;

type Pair<Id, Shared> = [Shared] extends [never] ? [] : [[Id, Shared]];

export type Overridden<
  Plugins,
  Found extends unknown[] = [],
> = Plugins extends readonly [
  ...infer Before,
  infer Last extends { id: unknown },
]
  ? Overridden<
      Before,
      [...Pair<Last["id"], Extract<Keys<Last>, Keys<Before[number]>>>, ...Found]
    >
  : Found;
