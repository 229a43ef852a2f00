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

/** A sort of node, or one kind of that sort, as in `expr.call`. */
export type Form = Node["node"] | KindedForm<Node>;
type KindedForm<Each> = Each extends {
  readonly node: infer Sort extends string;
  readonly kind: infer Kind extends string;
}
  ? `${Sort}.${Kind}`
  : never;

export const ADTS: readonly Form[] = ["item.struct", "item.enum", "item.union"];

/** A lint, the nodes that it looks at, and the names that it reports. */
export type LintEntry<Lint> = readonly [lint: Lint, forms: readonly Form[], ...names: string[]];

/** The lints for each form of node, in their order. A form is looked up when a node first has it. */
export class LintTable<Lint> {
  readonly #bySort = new Map<string, Map<string | undefined, readonly Lint[]>>();

  constructor(
    private readonly entries: readonly LintEntry<Lint>[],
    private readonly isEnabled: (name: string) => boolean = () => true,
  ) {}

  at(node: Node): readonly Lint[] {
    const { kind } = node as { readonly kind?: string };
    return this.#bySort.get(node.node)?.get(kind) ?? this.#select(node.node, kind);
  }

  #select(sort: string, kind: string | undefined): readonly Lint[] {
    const wanted = `${sort}.${kind}`;
    const lints: Lint[] = [];
    for (const entry of this.entries) {
      const forms: readonly string[] = entry[1];
      if (!forms.includes(sort) && !forms.includes(wanted)) continue;
      const [lint, , ...names] = entry;
      if (names.length === 0 || names.some(this.isEnabled)) lints.push(lint);
    }
    this.#bySort.set(sort, (this.#bySort.get(sort) ?? new Map()).set(kind, lints));
    return lints;
  }
}

/** A path without generic arguments, as most are. No lint looks at one or at anything within it. */
export function isPlainPath(node: Node): boolean {
  if (node.node !== "path") return false;
  for (let at = 0; at < node.segments.length; at++) if (node.segments[at].args !== undefined) return false;
  return true;
}
