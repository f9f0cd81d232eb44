import { versions, type Version } from "../../tools/compiler/matrix.js";

/**
 * These inputs take minutes on the JavaScript compilers. So `npm test` runs the
 * native one, and `npm run test:scale` runs them all.
 */
export const compilers: readonly Version[] = process.env.ALL_COMPILERS
  ? versions
  : ["7.1"];
