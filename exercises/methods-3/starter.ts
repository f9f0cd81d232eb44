export interface StoreConfig<Data, Getters, Actions> {
  data: Data;
  getters: Getters;
  actions: Actions;
}
