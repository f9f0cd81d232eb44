import type { Case } from "./cases.js";
import { limitCodes, type Limit } from "./limits.js";
import { measure, type Caps, type Cost, type Measurement } from "./measure.js";
import {
  benchVersions,
  type BenchVersion,
  type LimitRow,
  type Row,
} from "./results.js";
import { imported, sourceOf } from "./source.js";

const memoryMb = 4096;
/** Quicker runs are noisy, so they are made three times. */
const repeatBelowSeconds = 2;

/** The run with the median check time. */
async function typicalRun(
  version: BenchVersion,
  source: string,
  caps: Caps,
): Promise<Measurement> {
  const first = await measure(version, source, caps);
  if (first.outcome !== "right" || first.checkSeconds > repeatBelowSeconds)
    return first;
  const runs = [
    first,
    await measure(version, source, caps),
    await measure(version, source, caps),
  ];
  const right = runs.filter((run) => run.outcome === "right");
  return right.sort((a, b) => a.checkSeconds - b.checkSeconds)[1] ?? first;
}

function failureOf(result: Measurement, caps: Caps): string {
  if (result.outcome === "timed out")
    return `timed out after ${caps.seconds} s`;
  if (result.outcome !== "error") return result.outcome;
  // A failed assertion is TS2322. Any other code is the type's own error.
  const own = result.errors.find(({ code }) => code !== 2322);
  return own ? `error TS${own.code}` : "wrong result";
}

async function baselineOf(version: BenchVersion): Promise<Cost> {
  const result = await measure(version, "", { seconds: 60, memoryMb });
  if (result.outcome !== "right")
    throw new Error(`TypeScript ${version} fails on an empty file.`);
  return result;
}

/** Measures one run at a time, so that no run slows another. */
export async function* measureCases(
  cases: readonly Case[],
): AsyncIterable<Row> {
  if (cases.length === 0) return;
  for (const version of benchVersions) {
    const baseline = await baselineOf(version);
    for (const { type, input, timeoutSeconds, sources } of cases) {
      const caps: Caps = { seconds: timeoutSeconds, memoryMb };
      for (const [library, source] of Object.entries(sources)) {
        const result = await typicalRun(version, source, caps);
        const row = { type, input, library, version };
        yield result.outcome === "right"
          ? {
              ...row,
              ...result,
              instantiations: result.instantiations - baseline.instantiations,
            }
          : { ...row, outcome: failureOf(result, caps) };
      }
    }
  }
}

/** Confirms both sides of a limit on both compilers, or throws. */
export async function measureLimit({
  input,
  ...limit
}: Limit): Promise<LimitRow> {
  const caps: Caps = { seconds: 300, memoryMb };
  const sourceAt = (size: number): string =>
    sourceOf(imported(limit.type), input(size));
  const codes = new Set<number>();
  let [rightSeconds, errorSeconds] = [0, 0];
  for (const version of benchVersions) {
    const within = await measure(version, sourceAt(limit.rightAt), caps);
    const beyond = await measure(version, sourceAt(limit.errorAt), caps);
    const stop =
      beyond.outcome === "error"
        ? beyond.errors.find(({ code }) => limitCodes.includes(code))
        : undefined;
    if (within.outcome !== "right" || beyond.outcome !== "error" || !stop) {
      throw new Error(
        `The limit of ${limit.type} in ${limit.unit} has moved on ${version}: ` +
          `${failureOf(within, caps)} at ${limit.rightAt}, ${failureOf(beyond, caps)} at ${limit.errorAt}.`,
      );
    }
    codes.add(stop.code);
    rightSeconds = Math.max(rightSeconds, within.checkSeconds);
    errorSeconds = Math.max(errorSeconds, beyond.checkSeconds);
  }
  return { ...limit, rightSeconds, errorSeconds, codes: [...codes] };
}
