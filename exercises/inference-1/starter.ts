export declare function columns<Column>(list: Column[]): Column[];
