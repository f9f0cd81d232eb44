export declare function machine<
  const States extends readonly string[],
>(config: {
  states: States;
  initial: States[number];
  next?: (state: States[number]) => States[number];
}): States[number];
