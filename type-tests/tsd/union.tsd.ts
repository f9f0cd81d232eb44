import { expectError, expectType } from "tsd";
import type {
  ArrayToIntersection,
  UnionToArray,
  UnionToIntersection,
} from "type-anatomy";

declare function columns(keys: UnionToArray<"name" | "id">): typeof keys;
expectType<["id", "name"]>(columns(["id", "name"]));
expectError(columns(["id"]));
expectError(columns(["name", "id"]));

declare function both(
  value: UnionToIntersection<{ a: 1 } | { b: 2 }>,
): typeof value;
expectType<{ a: 1 } & { b: 2 }>(both({ a: 1, b: 2 }));
expectError(both({ a: 1 }));

declare function row(
  value: ArrayToIntersection<[{ id: 1 }, { k: "a" } | { k: "b" }]>,
): typeof value.k;
expectType<"a" | "b">(row({ id: 1, k: "b" }));
expectError(row({ id: 1, k: "c" }));
