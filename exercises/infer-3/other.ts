export type Address<Text> = Text extends `${infer Host}:${infer After}`
  ? After extends `${infer Port extends number}`
    ? { host: Host; port: Port }
    : never
  : { host: Text; port: 80 };
