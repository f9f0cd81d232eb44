export type Address<Text> = { host: Text; port: 80 };
