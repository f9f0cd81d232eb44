import type { Equal, Expect } from "../assert.js";
import type { Match } from "./starter.js";

type Failure = { params: null; error: "no match" };

declare const result: Match<"/users/:id", "/users/7" | "/health">;

const { params, error } = result;
if (!error) {
  type Check = Expect<Equal<typeof params, { id: "7" }>>;
}

export type Checks = [
  Expect<
    Equal<Match<"/users/:id", "/users/7">, { params: { id: "7" }; error: null }>
  >,
  Expect<Equal<Match<"/:a/x/:b", "/1/x/2">["params"], { a: "1"; b: "2" }>>,
  Expect<Equal<Match<"/users", "/users">["error"], null>>,
  Expect<Equal<Match<"/users/:id", "/posts/7">, Failure>>,
  Expect<Equal<Match<"/users/:id", "/users">, Failure>>,
  Expect<Equal<Match<"/users/:id", "/users/">, Failure>>,
  Expect<Equal<Match<"/users/:id", "/users/7/edit">, Failure>>,
];
