/** Pairing annotations with diagnostics, as both dialects do it: in order, on the same line, with no backtracking. */
import type { Failure, Remark } from "./failure.js";

interface OnLine {
  readonly line: number | undefined;
}

/** Each taker consumes the first unused offer on its line that fits. Returns what is left of both, in order. */
export function pairOff<Taker extends OnLine, Offer extends OnLine>(
  takers: readonly Taker[],
  offers: readonly Offer[],
  fits: (taker: Taker, offer: Offer) => boolean,
): [takers: Taker[], offers: Offer[]] {
  const unused = new Set(offers);
  const byLine = new Map<number | undefined, Set<Offer>>();
  for (const offer of offers) byLine.set(offer.line, (byLine.get(offer.line) ?? new Set<Offer>()).add(offer));
  const unmatched = takers.filter((taker) => {
    const candidates = byLine.get(taker.line);
    for (const offer of candidates ?? []) {
      if (!fits(taker, offer)) continue;
      candidates?.delete(offer);
      unused.delete(offer);
      return false;
    }
    return true;
  });
  return [unmatched, [...unused]];
}

export function annotationFailures(missing: readonly Remark[], unexpected: readonly Remark[]): Failure[] {
  const plain = (remarks: readonly Remark[]) => remarks.map(({ line, level, text }) => ({ line, level, text }));
  if (missing.length + unexpected.length === 0) return [];
  return [{ kind: "annotations", missing: plain(missing), unexpected: plain(unexpected) }];
}
