export type Emit<Payload> = [Payload] extends [undefined]
  ? () => void
  : (payload: Payload) => void;
