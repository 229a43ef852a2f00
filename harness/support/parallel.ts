/** Limits on how much runs at once. */

/** Gives a function that starts tasks in the order of its calls, with at most `jobs` under way. */
export function limiter(jobs: number): <T>(task: () => Promise<T>) => Promise<T> {
  const waiting: (() => void)[] = [];
  let [running, served] = [0, 0];
  return async (task) => {
    if (running < jobs) running++;
    else await new Promise<void>((start) => waiting.push(start));
    try {
      return await task();
    } finally {
      if (served < waiting.length) waiting[served++]();
      else running--;
    }
  };
}
