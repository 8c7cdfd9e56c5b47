/** Node's own `import()`. It stays outside the bundle, since a script that is run from compiled code cannot use it. */
export const importModule = <Module = object>(specifier: string): Promise<Module> => import(specifier);
