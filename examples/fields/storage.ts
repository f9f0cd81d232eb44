import crypto from "node:crypto";
import v8 from "node:v8";
import type { FieldPlan } from "./field.js";

const key = crypto.randomBytes(32);

/** A value as it is stored: hashed or encrypted, if its field says so. */
export function toStored({ flags }: FieldPlan, value: unknown): unknown {
  let stored = value;
  if (flags.includes("password") && typeof value === "string") {
    const salt = crypto.randomBytes(16).toString("hex");
    stored = `${salt}:${crypto.scryptSync(value, salt, 32).toString("hex")}`;
  }
  if (!flags.includes("encrypted")) return stored;
  const iv = crypto.randomBytes(12);
  const cipher = crypto.createCipheriv("aes-256-gcm", key, iv);
  const data = Buffer.concat([
    cipher.update(v8.serialize(stored)),
    cipher.final(),
  ]);
  return [iv, data, cipher.getAuthTag()];
}

export function fromStored({ flags }: FieldPlan, stored: unknown): unknown {
  if (!flags.includes("encrypted")) return stored;
  const [iv, data, tag] = stored as [Buffer, Buffer, Buffer];
  const cipher = crypto
    .createDecipheriv("aes-256-gcm", key, iv)
    .setAuthTag(tag);
  return v8.deserialize(Buffer.concat([cipher.update(data), cipher.final()]));
}
