export type Override<First, Second> = First & Second;
