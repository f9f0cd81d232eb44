// The shape of results.json. The site imports this file, so it needs no Node.

export const ours = "type-anatomy";

export const benchVersions = ["6.0", "7.1"] as const;

export type BenchVersion = (typeof benchVersions)[number];

/** One library on one input and one compiler. Only a right result has figures. */
export interface Row {
  readonly type: string;
  readonly input: string;
  readonly library: string;
  readonly version: string;
  /** `right`, `wrong result`, an error code, `out of memory` or a time-out. */
  readonly outcome: string;
  readonly instantiations?: number;
  readonly checkSeconds?: number;
  readonly memoryMb?: number;
}

/** A limit, with the time on the slower compiler at either side of it. */
export interface LimitRow {
  readonly type: string;
  readonly unit: string;
  readonly cause: string;
  readonly rightAt: number;
  readonly rightSeconds: number;
  readonly errorAt: number;
  readonly errorSeconds: number;
  readonly codes: readonly number[];
}

export interface TargetRow {
  readonly subject: string;
  readonly target: string;
  readonly measured: string;
  readonly met: boolean;
}

export interface Results {
  readonly hardware: string;
  readonly software: string;
  readonly targets: readonly TargetRow[];
  readonly limits: readonly LimitRow[];
  readonly rows: readonly Row[];
}
