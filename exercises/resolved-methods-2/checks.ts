import type { Equal, Expect } from "../assert.js";
import type { AlwaysHasMethods } from "./starter.js";

type Loose = Record<string, () => void>;

interface Greeter {
  greet(): void;
}

export type Checks = [
  Expect<Equal<AlwaysHasMethods<Greeter>, true>>,
  Expect<Equal<AlwaysHasMethods<Greeter | { save(): void }>, true>>,
  Expect<Equal<AlwaysHasMethods<Greeter & Loose>, true>>,
  Expect<Equal<AlwaysHasMethods<{ toString(): string }>, true>>,
  Expect<Equal<AlwaysHasMethods<Greeter | undefined>, false>>,
  Expect<Equal<AlwaysHasMethods<Loose>, false>>,
  Expect<Equal<AlwaysHasMethods<Loose | undefined>, false>>,
  Expect<Equal<AlwaysHasMethods<{}>, false>>,
  Expect<Equal<AlwaysHasMethods<never>, false>>,
];
