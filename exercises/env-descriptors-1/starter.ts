export type ValueOf<Descriptor> = Descriptor;
