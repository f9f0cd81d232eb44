export { copyMarkdown } from "./markdown.js";
export { copyVite } from "./vite.js";
