import type { ValueOf } from './option-types.js';
import { type CommandName, type OPTIONS } from './options.js';
type OptionTable = typeof OPTIONS;
type CamelCase<Name> = Name extends `${infer Head}-${infer Rest}` ? `${Head}${Capitalize<CamelCase<Rest>>}` : Name;
type NamesWith<Shape> = {
    [Name in keyof OptionTable]: OptionTable[Name] extends Shape ? Name : never;
}[keyof OptionTable];
type OptionValues<Names extends keyof OptionTable> = {
    [Name in Names as CamelCase<Name>]: ValueOf<OptionTable[Name]>;
};
/** The named options as the library takes them. */
export type Options<Names extends keyof OptionTable> = Partial<OptionValues<Names>>;
/** The flags of a command as the library takes them, except for the settings, which every command accepts. */
export type FlagsOf<Command extends CommandName> = Options<{
    [Name in NamesWith<{
        kind: 'flag';
    }>]: Command extends OptionTable[Name]['commands'][number] ? Name : never;
}[NamesWith<{
    kind: 'flag';
}>]>;
/** What the config file, an environment in it, and a flag or an input can set. Each overrides the one before. */
export type Settings = Options<NamesWith<{
    kind: 'setting';
}>> & OptionValues<NamesWith<{
    kind: 'setting';
    default: unknown;
}>>;
export declare function camelCase(key: string): string;
/** Starts from the defaults. The maps of all layers are merged; any other value replaces the one before. */
export declare function layerSettings(...layers: (Partial<Settings> | undefined)[]): Settings;
export {};
