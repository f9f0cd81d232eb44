export { liveMarkdown } from "./build/markdown.js";
export { liveVite } from "./build/vite.js";
