type Names<Shape, Value> = {
  [Key in keyof Shape]-?: Shape[Key] extends Value ? Key : never;
}[keyof Shape];

export type PickByValue<Shape, Value> = Pick<Shape, Names<Shape, Value>>;
