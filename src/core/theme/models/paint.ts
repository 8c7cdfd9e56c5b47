import type { Color } from "../../color/color.ts";
import type { Group } from "../resolved.ts";

/** The colours of a group's text, and of the cells behind it. Undefined is whatever lies below. */
export interface Paint {
  readonly fg?: Color | undefined;
  readonly bg?: Color | undefined;
}

/** Whether a group's two colours change places. The editors draw `standout` as they draw `reverse`. */
export const isReversed = (group: Group): boolean => Boolean(group.reverse || group.standout);

/** The colours that a group paints, where it is drawn over text of these colours. */
export function paintOf(group: Group, foreground: Color, background: Color): Paint {
  return isReversed(group) ? { fg: group.bg ?? background, bg: group.fg ?? foreground } : group;
}
