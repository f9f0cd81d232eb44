/**
 * No value has this type, and an error prints its name with the
 * message. It is a union because the compiler then stops at one line,
 * where it would otherwise describe the rejected value again.
 */
export type Mistake<Message> =
  // eslint-disable-next-line @typescript-eslint/no-redundant-type-constituents -- An unused parameter would be printed by its name.
  { error: Message & never } | { fault: never };

type FaultKey<Fault> = [Fault] extends [never] ? never : "fault";

/**
 * `Then` if `Fault` is `never`, and otherwise `Else`. In generic code
 * `Fault` is not known yet. A `Record` whose keys are not known counts
 * as empty, so a value then has to fit `Then` alone.
 */
export type UnlessFault<Fault, Then, Else> = [
  Record<FaultKey<Fault>, true>,
] extends [{ fault?: false }]
  ? Then
  : Else;

/** `Constraint`, or if there is a `Message`, a `Mistake` that quotes it. */
export type Explained<Constraint, Message> = UnlessFault<
  Message,
  Constraint,
  Mistake<Message>
>;

export {};
