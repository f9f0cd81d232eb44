export type HowMany<Union, Test> = Union extends Test ? "all" : "none";
