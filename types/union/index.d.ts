export type { UnionToIntersection } from "./union-to-intersection.js";
