/** Node's own `import()`. It stays outside the bundle, where every `import()` becomes a `require()` of another part. */
export const importModule = <Module = object>(specifier: string): Promise<Module> => import(specifier);
