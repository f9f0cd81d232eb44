type Arguments<Payload> = [Payload] extends [undefined]
  ? []
  : [payload: Payload];

export type Emit<Payload> = (...args: Arguments<Payload>) => void;
