type Named<Type> = Type extends "number"
  ? number
  : Type extends "flag"
    ? boolean
    : string;

type One<Descriptor> = Descriptor extends { type: infer Type }
  ? Named<Type>
  : string;

export type ValueOf<Descriptor> = Descriptor extends { list: true }
  ? Array<One<Descriptor>>
  : One<Descriptor>;
