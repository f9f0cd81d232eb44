export interface Store<Values = {}> {
  set(name: string, value: unknown): Store<Values>;
  get(name: string): unknown;
}
