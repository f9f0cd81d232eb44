/** The errors that say that a value does not fit its place, or a call its function. */
const traceable = new Set([
  1360, 2322, 2345, 2353, 2375, 2379, 2412, 2554, 2555, 2556, 2558, 2559, 2560,
  2561, 2575, 2684, 2719, 2739, 2740, 2741, 2769, 2820, 4104,
]);

/** Whether an error with this code can be the start of a trace. */
export function isTraceable(code: number | undefined): boolean {
  return code !== undefined && traceable.has(code);
}
