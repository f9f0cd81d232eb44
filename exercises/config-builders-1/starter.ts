export type Values<Schema> = { [Name in keyof Schema]: unknown };
