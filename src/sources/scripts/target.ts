/** What esbuild compiles scripts for: the Node that runs them. */
export const TARGET = `node${process.versions.node.replace(/-.*/, "")}`;
