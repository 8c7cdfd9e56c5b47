/** A module's switch, or its settings with the switch as `enable`. */
export type ModuleSetting = boolean | { readonly enable?: boolean; readonly [setting: string]: unknown };

/** The options that every theme has. */
export interface ThemeOptions {
  /** Whether colourschemes set the colours of the editor's terminal. On by default. */
  readonly terminalColors?: boolean;
  /** Switches modules on and off by name. */
  readonly modules?: Readonly<Record<string, ModuleSetting>>;
  /** Whether a module that `modules` does not name is on. On by default. */
  readonly moduleDefault?: boolean;
}
