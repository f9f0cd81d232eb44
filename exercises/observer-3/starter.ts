export type CreateBus = (accessors: Record<string, (() => unknown) | null>) => {
  on(action: string, observer: (...args: unknown[]) => void): void;
};
