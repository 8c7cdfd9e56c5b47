import { readSample } from "./samples.ts";
import { onTopOf, type Row } from "./screen.ts";

/** A short session in a shell. */
export function shellSession(): Row[] {
  return readSample("shell").map((runs) => ({ left: onTopOf(["terminal"], runs), fill: ["terminal"] }));
}
