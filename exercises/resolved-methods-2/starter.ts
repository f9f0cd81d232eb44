export type AlwaysHasMethods<Own> = Own extends object ? true : false;
