// Takes any `list` for `list: true`.
interface Table {
  text: string;
  number: number;
  flag: boolean;
}

type Element<Descriptor> = Descriptor extends {
  type: infer Type extends keyof Table;
}
  ? Table[Type]
  : string;

export type ValueOf<Descriptor> = Descriptor extends { list: boolean }
  ? Element<Descriptor>[]
  : Element<Descriptor>;
