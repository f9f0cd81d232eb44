// Takes `null` for no payload too.
type Arguments<Payload> = [Payload] extends [undefined | null]
  ? []
  : [payload: Payload];

export type Emit<Payload> = (...args: Arguments<Payload>) => void;
