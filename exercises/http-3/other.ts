type Failure = { params: null; error: "no match" };

type Walk<Route, Url, Params> = [Route, Url] extends ["", ""]
  ? { params: { [Name in keyof Params]: Params[Name] }; error: null }
  : [Route, Url] extends [
        `${infer Wanted}/${infer Routes}`,
        `${infer Given}/${infer Urls}`,
      ]
    ? Wanted extends `:${infer Name}`
      ? Given extends ""
        ? Failure
        : Walk<Routes, Urls, Params & Record<Name, Given>>
      : Wanted extends Given
        ? Walk<Routes, Urls, Params>
        : Failure
    : Failure;

export type Match<
  Route extends string,
  Url extends string,
> = Url extends unknown ? Walk<`${Route}/`, `${Url}/`, {}> : never;
