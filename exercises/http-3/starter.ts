export type Match<Route extends string, Url extends string> = {
  params: Record<string, string> | null;
  error: "no match" | null;
};
