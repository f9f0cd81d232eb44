import type { Equal, Expect } from "../assert.js";
import type { Validated } from "./starter.js";

type Result<Value> =
  | { value: Value; issues?: undefined }
  | { value?: undefined; issues: string[] };

export type Checks = [
  Expect<Equal<Validated<() => { value: 1 }>, 1>>,
  Expect<Equal<Validated<(value: unknown) => Result<number>>, number>>,
  Expect<Equal<Validated<() => Promise<Result<Date>>>, Date>>,
  Expect<
    Equal<Validated<() => Result<string> | Promise<Result<string>>>, string>
  >,
  Expect<
    Equal<Validated<() => Result<string | undefined>>, string | undefined>
  >,
  Expect<Equal<Validated<() => { issues: string[] }>, never>>,
];
