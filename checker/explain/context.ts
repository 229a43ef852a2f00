/** What the wording of an error may look at: rustc's `TypeErrCtxt`. It is cheap, so make one where an error arises. */

import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Session } from "../diagnostics/session.js";
import type { Def } from "../resolve/def.js";
import type { InferCtxt } from "../solve/infer-context.js";
import type { Span } from "../source/span.js";
import type { Expr, Node } from "../syntax/ast.js";
import { type PrintOptions, printDefPath, printTerm } from "../types/print.js";
import type { BodyQueries, Tcx } from "../types/tcx.js";
import type { GenericArgs, Term, Ty } from "../types/terms.js";
import { parentNode } from "./syntax.js";

export type HeldValues = ReturnType<BodyQueries["heldAcrossAwait"]>;

/** What is known so far of the body being checked. Its types may hold variables that have since been given a value. */
export interface BodyView {
  readonly owner: Def;
  /** Of expressions, blocks, patterns, `let` statements and written types, before adjustments. */
  readonly nodeTypes: ReadonlyMap<Node, Ty>;
  readonly nodeArgs: ReadonlyMap<Node, GenericArgs>;
  readonly adjustments: ReadonlyMap<Expr, readonly { readonly kind: string; readonly target: Ty }[]>;
  /** What a method call, an overloaded operator or a type-relative path resolved to. */
  readonly resolvedDefs: ReadonlyMap<Node, Def>;
  readonly heldAcrossAwait: ReadonlyMap<Def, HeldValues>;
  readonly closureKindOrigins: ReadonlyMap<Def, { readonly span: Span; readonly place: string }>;
}

export class ExplainCtxt {
  readonly tcx: Tcx;
  readonly sess: Session;

  constructor(
    readonly infcx: InferCtxt,
    readonly body?: BodyView,
    /** Whether variables that nothing constrained have been given their fallback types. */
    readonly hasFallbackOccurred = false,
  ) {
    this.tcx = infcx.tcx;
    this.sess = infcx.tcx.sess;
  }

  /** An error taints the inference context, which silences the ambiguities that it may have caused. */
  report(diagnostic: Diagnostic): void {
    if (diagnostic.level === "error") this.infcx.isTainted = true;
    this.sess.report(diagnostic);
  }

  /** With the values that its variables have now. */
  print(term: Term, options?: PrintOptions): string {
    return printTerm(this.tcx, this.infcx.resolve(term), options);
  }

  printDef(def: Def, options?: PrintOptions): string {
    return printDefPath(this.tcx, def, options);
  }

  typeOf(node: Node): Ty | undefined {
    const ty = this.body?.nodeTypes.get(node);
    return ty && this.infcx.resolve(ty);
  }

  adjustedTypeOf(expr: Expr): Ty | undefined {
    const ty = this.body?.adjustments.get(expr)?.at(-1)?.target;
    return ty === undefined ? this.typeOf(expr) : this.infcx.resolve(ty);
  }

  parentOf(node: Node): Node | undefined {
    return parentNode(this.tcx, node);
  }
}
