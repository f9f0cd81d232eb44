import type { Equal, Expect } from "../assert.js";
import type { Detached } from "./starter.js";

interface User {
  name: string;
}

interface Own {
  initial(this: User): string;
  greet(this: User, greeting: string, times?: number): string[];
  year(this: Date): number;
  free(count: number): void;
  version: 2;
}

type Result = Detached<Own>;

export type Checks = [
  Expect<Equal<Result["initial"], (self: User) => string>>,
  Expect<Equal<Parameters<Result["greet"]>, [User, string, number?]>>,
  Expect<Equal<ReturnType<Result["greet"]>, string[]>>,
  Expect<Equal<Result["year"], (self: Date) => number>>,
  Expect<Equal<Result["free"], (self: unknown, count: number) => void>>,
  Expect<Equal<keyof Result, "initial" | "greet" | "year" | "free">>,
  Expect<Equal<keyof Detached<{ id: string; run(): void }>, "run">>,
];
