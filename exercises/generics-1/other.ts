type At<Shape, Key extends keyof Shape> = Shape[Key];

export type ValueOf<Shape> = At<Shape, keyof Shape>;
