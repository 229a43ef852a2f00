/** What a lint is given as it looks at one node. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Session } from "../diagnostics/session.js";
import type { BodyResults } from "../infer/results.js";
import type { Node } from "../syntax/ast.js";
import type { Tcx } from "../types/tcx.js";

export interface EarlyContext {
  readonly sess: Session;
  /** The nodes around the one being visited, the nearest last. */
  readonly ancestors: readonly Node[];
  /** Reports a lint at the levels of the node being visited. */
  report(name: string, word: () => Diagnostic): void;
}

export interface LateContext extends EarlyContext {
  readonly tcx: Tcx;
  /** Of the function, constant or static whose body the node is in. */
  readonly body: BodyResults | undefined;
}

export type EarlyLint = (cx: EarlyContext, node: Node) => void;
export type LateLint = (cx: LateContext, node: Node) => void;

/** A lint, the nodes that it looks at, and the names that it reports. */
export type LintEntry<Lint> = readonly [lint: Lint, nodes: readonly Node["node"][], ...names: string[]];

/** The lints for each kind of node, in their order. */
export function byNode<Lint>(entries: readonly LintEntry<Lint>[]): Partial<Record<Node["node"], Lint[]>> {
  const table: Partial<Record<Node["node"], Lint[]>> = {};
  for (const [lint, nodes] of entries) for (const node of nodes) table[node] = [...(table[node] ?? []), lint];
  return table;
}
