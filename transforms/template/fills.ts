import type { Color, TerminalColors, UiColors } from "themewright/kit";

/**
 * A fill for an app that cannot recolour the text on it. A faint one stays as it is; a solid one, such as a yellow
 * search or a reversed selection, is thinned until code reads on it.
 */
export function behindText({ background, foreground }: UiColors, fill: Color): Color {
  const least = Math.min(3, foreground.contrast(background) / 1.3);
  const suits = (color: Color, most: number): boolean =>
    color.contrast(background) <= most && foreground.contrast(color) >= least;
  if (suits(fill, 2.2)) return fill;
  const thinned = Array.from({ length: 49 }, (_, step) => background.blend(fill, (49 - step) / 50));
  return thinned.find((color) => suits(color, 1.6)) ?? background;
}

const CHANNELS = ["r", "g", "b"] as const;

/** A fill as `#rrggbbaa`: it looks the same on the background, and lets as much as it can show through. */
export function seeThrough({ background }: UiColors, fill: Color): string {
  const steps = CHANNELS.map(
    (channel) => [background.rgb[channel], fill.rgb[channel] - background.rgb[channel]] as const,
  );
  const needed = steps.map(([from, step]) => (step === 0 ? 0 : step / ((step > 0 ? 255 : 0) - from)));
  // Below a quarter, the colour would have to be so strong that it showed wrongly on any other background.
  const alpha = Math.min(254, Math.ceil(255 * Math.max(0.25, ...needed)));
  const channels = steps.map(([from, step]) => Math.max(0, Math.min(255, Math.round(from + (step * 255) / alpha))));
  return `#${[...channels, alpha].map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

/** How a terminal shows a colour as faint text. */
export const dimmed = (text: Color, { background }: TerminalColors): Color => text.blend(background, 0.3);
