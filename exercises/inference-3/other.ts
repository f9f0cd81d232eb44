export declare const store: <State extends object, Actions extends object>(
  state: State,
  actions: ThisType<Actions & State> & Actions,
) => Actions;
