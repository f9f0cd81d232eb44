type Loose<Shape> = keyof {
  [Key in keyof Shape as {} extends Pick<Shape, Key> ? Key : never]: 0;
};

type Both<Base, Top> = {
  [Key in keyof Base as Key & Loose<Top>]:
    Base[Key] | Required<Top>[Key & keyof Top];
};

export type Spread<Base, Top> = Omit<
  Omit<Base, keyof Top> & Omit<Top, keyof Base & Loose<Top>> & Both<Base, Top>,
  never
>;
