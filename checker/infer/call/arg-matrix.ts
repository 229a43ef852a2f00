/**
 * Explains a call whose arguments do not fit as the fewest mistakes: wrong, missing, extra, swapped or permuted.
 *
 * Rows are the arguments provided and columns the parameters expected. Pairs that fit on the diagonal are struck out,
 * then the first mistake that the rest shows, and so on until nothing is left.
 */

export type ArgMistake =
  | { readonly kind: "invalid"; readonly provided: number; readonly expected: number }
  | { readonly kind: "extra"; readonly provided: number }
  | { readonly kind: "missing"; readonly expected: number }
  /** Each argument with the parameter that it belongs at. */
  | { readonly kind: "swap" | "permutation"; readonly moves: readonly ArgMove[] };

export interface ArgMove {
  readonly provided: number;
  readonly expected: number;
}

export interface ArgDiagnosis {
  readonly mistakes: ArgMistake[];
  /** For each parameter, the argument that fits it. */
  readonly matched: (number | undefined)[];
}

type Issue =
  | { readonly kind: "invalid" | "extra" | "missing"; readonly at: number }
  | { readonly kind: "swap"; readonly at: number; readonly other: number }
  /** For each row, the column that it goes to, if it is part of a cycle. */
  | { readonly kind: "permutation"; readonly targets: readonly (number | undefined)[] };

const MISTAKE_ORDER = { invalid: 0, extra: 1, missing: 2, swap: 3, permutation: 4 };

export function diagnoseArgs(
  providedCount: number,
  expectedCount: number,
  fits: (provided: number, expected: number) => boolean,
): ArgDiagnosis {
  const rows = Array.from({ length: providedCount }, (_, index) => index);
  const columns = Array.from({ length: expectedCount }, (_, index) => index);
  const table = rows.map((row) => columns.map((column) => fits(row, column)));
  const fitsAt = (row: number, column: number): boolean => table[rows[row]][columns[column]];
  const mistakes: ArgMistake[] = [];
  const matched: (number | undefined)[] = columns.map(() => undefined);

  const strike = (moves: readonly ArgMove[]): void => {
    for (const { provided, expected } of moves) {
      matched[expected] = provided;
      rows.splice(rows.indexOf(provided), 1);
      columns.splice(columns.indexOf(expected), 1);
    }
  };
  const move = (row: number, column: number): ArgMove => ({ provided: rows[row], expected: columns[column] });
  const strikeDiagonal = (): void =>
    strike(rows.flatMap((_, at) => (at < columns.length && fitsAt(at, at) ? [move(at, at)] : [])));

  strikeDiagonal();
  while (rows.length > 0 || columns.length > 0) {
    const issue = findIssue(rows.length, columns.length, fitsAt);
    if (issue === undefined) {
      const before = rows.length;
      strikeDiagonal();
      if (rows.length === before) break;
    } else if (issue.kind === "permutation" || issue.kind === "swap") {
      const moves =
        issue.kind === "swap"
          ? [move(issue.at, issue.other), move(issue.other, issue.at)]
          : issue.targets.flatMap((column, row) => (column === undefined ? [] : [move(row, column)]));
      mistakes.push({ kind: issue.kind, moves });
      strike(moves);
    } else if (issue.kind === "extra") {
      mistakes.push({ kind: "extra", provided: rows.splice(issue.at, 1)[0] });
    } else if (issue.kind === "missing") {
      mistakes.push({ kind: "missing", expected: columns.splice(issue.at, 1)[0] });
    } else {
      const [[provided], [expected]] = [rows.splice(issue.at, 1), columns.splice(issue.at, 1)];
      mistakes.push({ kind: "invalid", provided, expected });
    }
  }
  mistakes.sort((a, b) => MISTAKE_ORDER[a.kind] - MISTAKE_ORDER[b.kind] || positionOf(a) - positionOf(b));
  return { mistakes, matched };
}

function positionOf(mistake: ArgMistake): number {
  if (mistake.kind === "missing") return mistake.expected;
  return mistake.kind === "invalid" || mistake.kind === "extra" ? mistake.provided : mistake.moves[0].provided;
}

type Fits = (row: number, column: number) => boolean;

function indexesWhere(count: number, test: (index: number) => boolean): number[] {
  return Array.from({ length: count }, (_, index) => index).filter(test);
}

function findIssue(rowCount: number, columnCount: number, fits: Fits): Issue | undefined {
  let unmatched = 0;
  for (let at = 0; at < Math.max(rowCount, columnCount); at++) {
    if (at >= rowCount) return { kind: "missing", at: unmatched };
    if (columnCount === 0) return { kind: "extra", at: unmatched };
    const hasColumn = at < columnCount;
    if (hasColumn && fits(at, at)) {
      unmatched++;
      continue;
    }
    const isUnsatisfiable = indexesWhere(rowCount, (row) => hasColumn && fits(row, at)).length === 0;
    const isUseless = indexesWhere(columnCount, (column) => fits(at, column)).length === 0;
    if (hasColumn && isUseless && isUnsatisfiable) return { kind: "invalid", at };
    if (isUseless) return { kind: "extra", at };
    if (hasColumn && isUnsatisfiable) return { kind: "missing", at };
    if (!hasColumn) continue;
    const square = Math.min(rowCount, columnCount);
    const [other] = indexesWhere(square, (each) => !fits(each, each) && fits(at, each) && fits(each, at));
    if (other !== undefined) return { kind: "swap", at, other };
  }
  return findPermutation(rowCount, columnCount, fits);
}

/** Follows each argument to the first parameter that it fits, looking for a cycle of three or more. */
function findPermutation(rowCount: number, columnCount: number, fits: Fits): Issue | undefined {
  const targets: (number | undefined)[] = Array.from({ length: rowCount }, () => undefined);
  const visited = new Set<number>();
  for (let start = 0; start < rowCount; start++) {
    const chain: number[] = [];
    let at: number | undefined = start;
    while (at !== undefined && at < rowCount && !visited.has(at)) {
      const row: number = at;
      visited.add(row);
      chain.push(row);
      at = indexesWhere(columnCount, (column) => fits(row, column))[0];
    }
    const cycle = at === undefined || !chain.includes(at) ? [] : chain.slice(chain.indexOf(at));
    if (cycle.length > 2) for (const [index, row] of cycle.entries()) targets[row] = cycle[(index + 1) % cycle.length];
  }
  return targets.some((target) => target !== undefined) ? { kind: "permutation", targets } : undefined;
}
