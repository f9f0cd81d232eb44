export * from "./descriptors/index.js";
export * from "./builders/index.js";
export * from "./defaults/index.js";
