/** The trait errors that one inference context has reported so far, by place, so that none is told twice. */
import type { InferCtxt, Obligation } from "../../solve/index.js";
import type { Span } from "../../source/span.js";

interface Reported {
  readonly goals: Map<string, readonly Obligation[]>;
  readonly signatureMismatches: Set<string>;
}

const REPORTED = new WeakMap<InferCtxt, Reported>();

export function reportedIn(infcx: InferCtxt): Reported {
  const reported = REPORTED.get(infcx) ?? { goals: new Map(), signatureMismatches: new Set() };
  REPORTED.set(infcx, reported);
  return reported;
}

/** The same text is another place in each macro call that it is expanded for. */
export function placeKey({ file, lo, hi, expansion }: Span): string {
  return `${file.name}:${lo}:${hi}${expansion === undefined ? "" : ` ${expansion.name} ${placeKey(expansion.callSite)}`}`;
}
