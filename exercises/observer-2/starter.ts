export type Log<Config> = (message: string) => void;
