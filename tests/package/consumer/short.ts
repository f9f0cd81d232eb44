import type {
  KeysOfTypes,
  MergePluginSchemas,
  Methods,
  ResolvedMethods,
  UnionToArray,
} from "type-anatomy/short";

declare function made<Type>(from: unknown, as?: Type): Type;

export const create = <Data extends object, Own extends Methods<Data>>(
  data: Data,
  own: Own,
) => made<ResolvedMethods<Data, Own>>([data, own]);
export const list = <Union>(member: Union) => made<UnionToArray<Union>>(member);
export const names = <Models extends object[]>(...models: Models) =>
  made<KeysOfTypes<Models>>(models);
export const merge = <Plugins extends { schema: object }[]>(
  ...plugins: Plugins
) => made<MergePluginSchemas<Plugins>>(plugins);

export const user = create({ name: "" }, { greet: () => "" });
export const keys: ["b", "a"] = names({ b: 1 }, { a: 1 });
export const merged = merge({ schema: { A: 1 } }, { schema: { B: 1 } });
