/** Queries that may come to depend on themselves. They keep a stack, from which E0391 tells how that happened. */

import { FatalError } from "../diagnostics/stop.js";
import type { Span } from "../source/span.js";
import { query, type Tcx } from "../types/tcx.js";
import { type CycleStep, queryCycle } from "./errors/cycle.js";

export interface QueryInfo<Key, Value> {
  /** As in "computing type of `X`". */
  describe(tcx: Tcx, key: Key): string;
  spanOf(key: Key): Span;
  /** Set for a query that expands an alias, as a cycle of nothing else gets notes of its own. */
  aliasKindOf?(key: Key): CycleStep["aliasKind"];
  /** The answer within a cycle. Without one, a cycle ends the check. */
  recover?(tcx: Tcx, key: Key): Value;
  /** Set where only an error that is reported anyway can lead to a cycle. */
  readonly recoversQuietly?: boolean;
}

interface Frame {
  readonly info: QueryInfo<unknown, unknown>;
  readonly key: unknown;
  /** What asked for it, if the asker said. */
  readonly askedAt: Span | undefined;
}

interface QueryStack {
  readonly frames: Frame[];
  nextAskedAt: Span | undefined;
}

const stackOf = query((): QueryStack => ({ frames: [], nextAskedAt: undefined }));

/** Blames `span` for the query that `ask` begins with, should that close a cycle. */
export function askAt<T>(tcx: Tcx, span: Span, ask: () => T): T {
  const stack = stackOf(tcx, undefined);
  stack.nextAskedAt = span;
  try {
    return ask();
  } finally {
    stack.nextAskedAt = undefined;
  }
}

function runInFrame<Key, Value>(
  tcx: Tcx,
  stack: QueryStack,
  info: Frame["info"],
  key: Key,
  run: (tcx: Tcx, key: Key) => Value,
): Value {
  stack.frames.push({ info, key, askedAt: stack.nextAskedAt });
  stack.nextAskedAt = undefined;
  try {
    return run(tcx, key);
  } finally {
    stack.frames.pop();
  }
}

/** Runs a step that is not a query here but is one in rustc, so that a cycle through it or below it names it. */
export function inQuery<T>(tcx: Tcx, describe: () => string, span: Span, run: () => T): T {
  return runInFrame(tcx, stackOf(tcx, undefined), { describe, spanOf: () => span }, undefined, run);
}

/** As {@link inQuery}, for a step that is taken for every item and so is described once. */
export function inStepAbout<Key, Value>(
  tcx: Tcx,
  info: QueryInfo<Key, Value>,
  key: Key,
  run: (tcx: Tcx, key: Key) => Value,
): Value {
  return runInFrame(tcx, stackOf(tcx, undefined), info, key, run);
}

export function guardedQuery<Key, Value>(
  info: QueryInfo<Key, Value>,
  compute: (tcx: Tcx, key: Key) => Value,
): (tcx: Tcx, key: Key) => Value {
  return query(
    (tcx, key: Key) => runInFrame(tcx, stackOf(tcx, undefined), info, key, compute),
    (tcx, key) => closeCycle(tcx, info, key),
  );
}

function closeCycle<Key, Value>(tcx: Tcx, info: QueryInfo<Key, Value>, key: Key): Value {
  const { frames, nextAskedAt } = stackOf(tcx, undefined);
  const start = frames.findIndex((frame) => frame.info === info && frame.key === key);
  // It was begun and is not running, so a fatal error ended it, and ends whatever else needs it.
  if (start < 0) throw new FatalError("an earlier error left a query without an answer");
  if (info.recoversQuietly && info.recover !== undefined) return info.recover(tcx, key);
  const stepAt = (index: number): CycleStep => {
    const frame = frames[index];
    const asksAt = index + 1 < frames.length ? frames[index + 1].askedAt : nextAskedAt;
    return {
      description: frame.info.describe(tcx, frame.key),
      span: asksAt ?? frame.info.spanOf(frame.key),
      aliasKind: frame.info.aliasKindOf?.(frame.key),
    };
  };
  const steps = frames.slice(start).map((_, offset) => stepAt(start + offset));
  const diagnostic = queryCycle(steps, start > 0 ? stepAt(start - 1) : undefined);
  tcx.sess.report(diagnostic);
  if (info.recover === undefined) throw new FatalError(diagnostic.message);
  return info.recover(tcx, key);
}
