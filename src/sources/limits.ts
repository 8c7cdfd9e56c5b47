/** The most that a source may hold, beside the limits of every input. */
export const SOURCE_LIMITS = {
  /** What is taken out of one .vsix: its manifest, and the theme with its includes. */
  unpackedBytes: 16 * 1024 * 1024,
  /** The same while it is packed. An archive may lie about the unpacked size, and this bounds the work if it does. */
  packedBytes: 1024 * 1024,
  /** Wildcards in one pattern of files to include. The time to match a name is exponential in their number. */
  wildcards: 4,
  /** A wezterm.lua is read once for each of its conditions. This is the sum of the tokens in those readings. */
  luaTokens: 5_000_000,
} as const;
