import { LIMITS } from "../support/limits.ts";

/** A pure function of a group's name, worked out once for each: the themes of a project share most of their names. */
export function perName<Result extends NonNullable<unknown>>(
  derive: (name: string) => Result,
): (name: string) => Result {
  const known = new Map<string, Result>();
  return (name) => {
    let result = known.get(name);
    if (result === undefined) {
      // Under --watch, every half-typed name would stay for good.
      if (known.size > LIMITS.groups) known.clear();
      result = derive(name);
      known.set(name, result);
    }
    return result;
  };
}
