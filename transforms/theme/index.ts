export { filterGroups } from "./filter-groups.ts";
export { mapColors } from "./map-colors.ts";
