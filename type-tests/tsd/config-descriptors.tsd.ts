import { expectError, expectType } from "tsd";
import type { CheckEnv, ValidateEnv } from "type-anatomy/config";

declare const validateEnv: ValidateEnv;
declare const checkEnv: CheckEnv;

const env = validateEnv({
  PORT: { type: "port", default: 3000, validate: (port) => port > 1023 },
  LEVEL: { enum: ["info", "debug"], required: false },
});

expectType<{ PORT: number; LEVEL: "info" | "debug" | undefined }>(env);
expectError(env.HOST);
expectError(validateEnv({ PORT: { type: "port", default: true } }));
expectError(validateEnv({ LEVEL: { enum: ["info"], default: "trace" } }));
expectError(validateEnv({ HOST: { min: 1 } }));

const check = checkEnv({ PORT: { type: "port" } });

expectType<number | undefined>(check.values.PORT);
if (check.valid) expectType<number>(check.values.PORT);
