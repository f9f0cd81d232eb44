export type Emit<Payload> = (payload?: Payload) => void;
