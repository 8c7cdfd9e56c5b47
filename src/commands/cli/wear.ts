import { LIMITS } from "../../core/support/limits.ts";

/**
 * Node never forgets a module, so a thread that loads a project again and again has to be replaced now and then.
 * The result is to be called after each task, and tells whether it is time.
 */
export function watchWear(): () => boolean {
  const megabytes = (): number => process.memoryUsage().heapUsed / 2 ** 20;
  const most = megabytes() + LIMITS.reloadMegabytes;
  let tasks = 0;
  return () => ++tasks > LIMITS.reloads || megabytes() > most;
}
