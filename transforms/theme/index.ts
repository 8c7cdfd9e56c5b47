export { colorblind } from "./colorblind.ts";
export { filterGroups } from "./filter-groups.ts";
export { mapColors } from "./map-colors.ts";
export { transparent } from "./transparent.ts";
