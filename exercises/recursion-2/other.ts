export type ReplaceAll<
  Text extends string,
  From extends string,
  To extends string,
  Done extends string = "",
> = Text extends `${infer Before}${From}${infer After}`
  ? ReplaceAll<After, From, To, `${Done}${Before}${To}`>
  : `${Done}${Text}`;
