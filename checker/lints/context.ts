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
