import type { StandardSchemaV1 } from "@standard-schema/spec";

/** The options of `createEnv` that change no type. */
export interface EnvSettings {
  readonly isServer?: boolean;
  readonly emptyStringAsUndefined?: boolean;
  readonly onValidationError?: (
    issues: readonly StandardSchemaV1.Issue[],
  ) => void;
  readonly onInvalidAccess?: (name: string) => void;
}
