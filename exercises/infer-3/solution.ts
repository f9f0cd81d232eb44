export type Address<Text> =
  Text extends `${infer Host}:${infer Port extends number}`
    ? { host: Host; port: Port }
    : Text extends `${string}:${string}`
      ? never
      : { host: Text; port: 80 };
