export * from "./union/index.js";
export * from "./entity/index.js";
export * from "./env/index.js";
