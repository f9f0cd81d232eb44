export declare function store<State, Actions>(
  state: State,
  actions: Actions & ThisType<State>,
): Actions;
