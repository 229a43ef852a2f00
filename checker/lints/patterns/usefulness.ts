/** Whether a pattern can match a value that none of some others does. */
import { decline } from "../../diagnostics/stop.js";
import type { Span } from "../../source/span.js";

/** A pattern as the test that it makes of a value. References and parentheses test nothing, and are left out. */
export type Test =
  | { readonly kind: "any" }
  | { readonly kind: "or"; readonly alternatives: readonly Test[] }
  /** The variant at `index` of `count`. A tuple or struct is the only variant of one, and `Infinity` is an open enum. */
  | { readonly kind: "variant"; readonly index: number; readonly count: number; readonly fields: readonly Test[] }
  /** Inclusive. `domain` is all that the type holds. */
  | { readonly kind: "range"; readonly values: Interval; readonly domain: readonly Interval[] }
  /** With `after`, the slice may have more elements between the two lists. */
  | { readonly kind: "slice"; readonly before: readonly Test[]; readonly after: readonly Test[] | undefined }
  /** One of endlessly many values, such as a string. Equal keys mean equal values. */
  | { readonly kind: "value"; readonly key: unknown };

export interface Interval {
  readonly min: bigint;
  readonly max: bigint;
}

type Row = readonly Test[];

/** A class of values that no test in a column tells apart. It gives a test's subtests, or nothing if the test fails. */
type Case = (test: Test) => Row | undefined;

export const ANY: Test = { kind: "any" };

function anys(length: number): Test[] {
  return new Array<Test>(length).fill(ANY);
}

/** Each field with alternatives can double the cases to try, in rustc too. */
const MAX_STEPS = 200_000;

/** `span` is blamed if the answer takes too long. */
export function isUseful(earlier: readonly Test[], test: Test, span: Span): boolean {
  let steps = 0;
  const isRowUseful = (rows: readonly Row[], wanted: Row): boolean => {
    if (rows.length === 0 || wanted.length === 0) return rows.length === 0;
    if (++steps > MAX_STEPS)
      decline(span, `patterns that take more than ${MAX_STEPS.toLocaleString("en")} steps to compare`);
    return inSomeCase(rows.flatMap(withoutOr), wanted, isRowUseful);
  };
  const rows = earlier.map((each) => [each]);
  return isRowUseful(rows, [test]);
}

function withoutOr(row: Row): Row[] {
  const [head, ...rest] = row;
  return head.kind === "or" ? head.alternatives.flatMap((each) => withoutOr([each, ...rest])) : [row];
}

/** Splits the values by what the first column tests, and asks about what is left of the rows in each case. */
function inSomeCase(rows: readonly Row[], wanted: Row, holds: (rows: readonly Row[], wanted: Row) => boolean): boolean {
  const column = rows.map(([head]) => head);
  return withoutOr(wanted).some((row) =>
    casesOf(row[0], column).some((open) => {
      const narrow = (each: Row): Row[] => {
        const fields = open(each[0]);
        return fields === undefined ? [] : [[...fields, ...each.slice(1)]];
      };
      return narrow(row).some((narrowed) => holds(rows.flatMap(narrow), narrowed));
    }),
  );
}

/** Whether some value passes both tests. */
export function intersects(a: Test, b: Test): boolean {
  if (a.kind === "any" || b.kind === "any") return true;
  if (a.kind === "or") return a.alternatives.some((each) => intersects(each, b));
  if (b.kind === "or") return intersects(b, a);
  if (a.kind === "range" && b.kind === "range" && (a.values.max < b.values.min || b.values.max < a.values.min))
    return false;
  return casesOf(a, [b]).some((open) => {
    const [first, second] = [open(a), open(b)];
    return first !== undefined && second !== undefined && first.every((each, index) => intersects(each, second[index]));
  });
}

const UNTESTED: Case = (test) => (test.kind === "any" ? [] : undefined);

function caseOf(arity: number, open: Case): Case {
  return (test) => (test.kind === "any" ? anys(arity) : open(test));
}

/** The cases in which `wanted` might be useful. If the column leaves some value untested, `any` needs only that one. */
function casesOf(wanted: Test, column: readonly Test[]): Case[] {
  const all = [wanted, ...column];
  const sample = all.find(({ kind }) => kind !== "any");
  switch (sample?.kind) {
    case "variant": {
      const tested = new Map(
        (wanted === sample ? [wanted] : column).flatMap((each) =>
          each.kind === "variant" ? [[each.index, each.fields.length]] : [],
        ),
      );
      if (wanted !== sample && tested.size < sample.count) return [UNTESTED];
      return [...tested].map(([index, arity]) =>
        caseOf(arity, (test) => (test.kind === "variant" && test.index === index ? test.fields : undefined)),
      );
    }
    case "range": {
      const holds = ({ min, max }: Interval, value: bigint) => min <= value && value <= max;
      const tested = all.flatMap((each) => (each.kind === "range" ? [each.values] : []));
      if (wanted !== sample && sample.domain.some((part) => hasGap(part, tested))) return [UNTESTED];
      const intervals = [...sample.domain, ...tested];
      const within = wanted === sample ? [sample.values] : sample.domain;
      return [...new Set(intervals.flatMap(({ min, max }) => [min, max + 1n]))]
        .filter((start) => within.some((interval) => holds(interval, start)))
        .map((start) => caseOf(0, (test) => (test.kind === "range" && holds(test.values, start) ? [] : undefined)));
    }
    case "slice": {
      const slices = all.filter((each) => each.kind === "slice");
      const longest = (part: "before" | "after") => Math.max(...slices.map((each) => each[part]?.length ?? 0));
      return Array.from({ length: longest("before") + longest("after") + 2 }, (_, length) =>
        caseOf(length, (test) => (test.kind === "slice" ? padded(test.before, test.after, length) : undefined)),
      );
    }
    case "value":
      return [
        wanted === sample
          ? caseOf(0, (test) => (test.kind === "value" && test.key === sample.key ? [] : undefined))
          : UNTESTED,
      ];
    default:
      return [UNTESTED];
  }
}

/** Whether some value of `whole` is in none of the intervals. */
function hasGap(whole: Interval, intervals: readonly Interval[]): boolean {
  let next = whole.min;
  for (const { min, max } of intervals.toSorted((a, b) => Number(a.min - b.min)))
    if (min <= next && next <= max) next = max + 1n;
  return next <= whole.max;
}

/** The tests of exactly `length` elements, if that many can match. */
export function padded(before: Row, after: Row | undefined, length: number): Row | undefined {
  const gap = length - before.length - (after?.length ?? 0);
  return gap < 0 || (gap > 0 && after === undefined) ? undefined : [...before, ...anys(gap), ...(after ?? [])];
}
