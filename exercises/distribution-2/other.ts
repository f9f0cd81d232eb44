type Each<Union, Test> = Union extends Test ? "yes" : "no";

export type HowMany<Union, Test> =
  "yes" extends Each<Union, Test>
    ? "no" extends Each<Union, Test>
      ? "some"
      : "all"
    : "none";
