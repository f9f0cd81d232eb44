export type Address<Text> =
  Text extends `${infer Host}:${infer Port extends number}`
    ? { host: Host; port: Port }
    : { host: Text; port: 80 };
