/** Settings that a message offers for smt.yml. */
export type ConfigValues = Record<string, string | readonly string[] | Record<string, string> | undefined>;
export declare function scalar(text: string): string;
/** As YAML. Empty values are left out. */
export declare function configLines(values: ConfigValues): string;
