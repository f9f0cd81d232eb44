export type Optional<Shape, Keys extends keyof Shape> = Partial<Shape>;
