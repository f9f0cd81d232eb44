export type { ArrayToIntersection } from "./array-to-intersection.js";
export type { UnionToArray } from "./union-to-array.js";
export type { UnionToIntersection } from "./union-to-intersection.js";
