import type {
  ArrayToIntersection,
  UnionToArray,
  UnionToIntersection,
} from "type-anatomy";

declare function list<Union>(member: Union): UnionToArray<Union>;
declare function join<Union>(member: Union): UnionToIntersection<Union>;
declare function assign<Types extends readonly unknown[]>(
  ...parts: Types
): ArrayToIntersection<Types>;

export const listKeys = <Shape extends object>(key: keyof Shape) => list(key);
export const count = <Union>(member: Union) => list(member).length;
export const joinAll = <Union>(member: Union) => join(member);
export const assignAll = <Types extends readonly object[]>(...parts: Types) =>
  assign(...parts);

export const keys: ["a", "b"] = listKeys<{ b: 1; a: 1 }>("a");
export const assigned = assignAll({ a: 1 }, { b: 2 });

// Generic in a part of the argument.
export const listActions = <Payload>(
  action: { type: "set"; payload: Payload } | { type: "clear" },
) => list(action);
export const listTags = <Tag extends string>(
  action: { type: Tag } | { type: "clear" },
) => list(action);
export const joinWith = <Extra>(member: { id: string } | Extra) => join(member);
export const assignTo = <Extra>(extra: Extra) => assign({ id: "" }, extra);
export const assignAfter = <Rest extends object[]>(...rest: Rest) =>
  assign({ id: "" }, ...rest);
