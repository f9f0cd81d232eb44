// Stands in for Vitest, whose own declarations bring Node's globals along.
export const test: (name: string, body: () => unknown) => void;
export const describe: typeof test;
