/** Which known name a misspelt one was meant to be. The thresholds are rustc's, so the same name is suggested. */

const SURROGATE = /[\ud800-\udfff]/;

function charactersOf(name: string): ArrayLike<string> {
  return SURROGATE.test(name) ? [...name] : name;
}

/** Insertions, deletions, substitutions and swaps of neighbours between two names; `undefined` beyond `limit`. */
export function editDistance(first: string, second: string, limit: number): number | undefined {
  const a = charactersOf(first);
  const b = charactersOf(second);
  if (Math.abs(a.length - b.length) > limit) return undefined;
  let beforePrevious: number[] = [];
  let previous: number[] = [];
  for (let j = 0; j <= b.length; j++) previous.push(j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwap) row[j] = Math.min(row[j], beforePrevious[j - 2] + 1);
    }
    beforePrevious = previous;
    previous = row;
  }
  return previous[b.length] <= limit ? previous[b.length] : undefined;
}

/** Like {@link editDistance}, but a name that contains the other counts as close, unless it is twice as long. */
export function editDistanceWithSubstrings(first: string, second: string, limit: number): number | undefined {
  const [n, m] = [[...first].length, [...second].length];
  const lengthGap = Math.abs(n - m);
  const isLopsided = n * 2 < m || m * 2 < n;
  const distance = editDistance(first, second, limit + lengthGap);
  if (distance === undefined) return undefined;
  const changes = distance - lengthGap;
  let score = changes + lengthGap;
  if (!isLopsided) score = changes === 0 && lengthGap > 0 ? 1 : changes + Math.ceil(lengthGap / 2);
  return score <= limit ? score : undefined;
}

/**
 * The candidate that differs only in case, else the first nearest within `limit` (a third of the name's length),
 * else one with the same words in another order. rustc's `find_best_match_for_name`.
 */
export function findBestMatch(candidates: readonly string[], name: string, limit?: number): string | undefined {
  return sameIgnoringCase(candidates, name) ?? nearest(candidates, name, limit) ?? sameWords(candidates, name);
}

/** As {@link findBestMatch}, but favouring substrings. rustc's `find_best_match_for_name_with_substrings`. */
export function findBestMatchWithSubstrings(
  candidates: readonly string[],
  name: string,
  limit = defaultLimit(name),
): string | undefined {
  const exact = sameIgnoringCase(candidates, name);
  if (exact !== undefined) return exact;
  let tied: string[] = [];
  let best = limit;
  for (const candidate of candidates) {
    const distance = editDistanceWithSubstrings(name, candidate, best);
    if (distance === undefined) continue;
    if (distance < best) [best, tied] = [distance, []];
    tied.push(candidate);
  }
  return tied.length > 1 ? findBestMatch(tied, name, name.length) : (tied[0] ?? sameWords(candidates, name));
}

function defaultLimit(name: string): number {
  return Math.floor(Math.max([...name].length, 3) / 3);
}

function sameIgnoringCase(candidates: readonly string[], name: string): string | undefined {
  const upper = name.toUpperCase();
  return candidates.find((candidate) => candidate.toUpperCase() === upper);
}

function nearest(candidates: readonly string[], name: string, limit = defaultLimit(name)): string | undefined {
  let best: string | undefined;
  let within = limit;
  for (const candidate of candidates) {
    const distance = editDistance(name, candidate, within);
    if (distance !== undefined) [best, within] = [candidate, distance - 1];
  }
  return best;
}

function sameWords(candidates: readonly string[], name: string): string | undefined {
  const sorted = (text: string) => text.split("_").sort().join("_");
  return candidates.findLast((candidate) => candidate.length === name.length && sorted(candidate) === sorted(name));
}
