export type Twice<List> = List extends readonly [...infer Before, infer Last]
  ? [...Twice<Before>, Last, Last]
  : [];
