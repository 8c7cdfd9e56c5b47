/** What a config can say beside its pipelines. */
export type ConfigSettings = Record<never, never>;
