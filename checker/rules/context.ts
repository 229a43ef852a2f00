/** What every item rule works with: the crate, and the decisions that a proposal may take over. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Session } from "../diagnostics/session.js";
import type { Def } from "../resolve/def.js";
import type { Span } from "../source/span.js";
import type { Node } from "../syntax/ast.js";
import type { Tcx } from "../types/tcx.js";
import type { Ty } from "../types/terms.js";

/** Each has rustc's answer in `RUSTC_HOOKS`. Those that check report for themselves, and say whether all is well. */
export interface RuleHooks {
  /** Whether an impl may leave out a member that has no default. */
  mayOmit(cx: RuleContext, impl: Def, traitItem: Def): boolean;
  /** Adds to the error about a member that an impl has left out. */
  explainOmission(cx: RuleContext, diagnostic: Diagnostic, impl: Def, traitItem: Def): void;
  markerMayHold(cx: RuleContext, traitItem: Def): boolean;
  /** E0715. */
  markerImplHasItems(cx: RuleContext, impl: Def, trait: Def): boolean;
  /** E0199 and E0200. */
  checkImplSafety(cx: RuleContext, impl: Def, trait: Def): boolean;
  /** Whether an impl may define this member of its trait at all. */
  checkOverride(cx: RuleContext, implItem: Def, traitItem: Def): void;
  /** Whether the trait lets an impl be written where this one is. */
  mayImplement(cx: RuleContext, impl: Def, trait: Def): boolean;
  /** Whether an item's signature and clauses must be well-formed, and no stricter than its trait's. */
  checksBoundsOf(cx: RuleContext, def: Def): boolean;
}

/** What the rules against recursive opaque types and futures need to know of a body. */
export interface CheckedBody {
  readonly isTainted: boolean;
  readonly nodeTypes: ReadonlyMap<Node, Ty>;
  readonly heldAcrossAwait: ReadonlyMap<
    Def,
    readonly { readonly ty: Ty; readonly span: Span; readonly awaitSpan: Span; readonly local: object | undefined }[]
  >;
  readonly captures: ReadonlyMap<Def, readonly { readonly span: Span; readonly ty: Ty }[]>;
}

export class RuleContext {
  readonly sess: Session;
  /** Whether the impls of each trait passed the coherence rules. One that is being checked counts as passing. */
  readonly coherentTraits = new Map<Def, boolean | "abandoned">();
  readonly orphanVerdicts = new Map<Def, boolean>();
  readonly destructors = new Map<Def, Def | undefined>();
  /** For each method of an impl, the types that it gives to the trait's `impl Trait`s. Absent after an error. */
  readonly returnTypes = new Map<Def, ReadonlyMap<Def, Ty> | undefined>();
  /** Whether each type that has been looked at has a finite size. */
  readonly representable = new Map<Def, boolean>();
  hasCheckedDefiningBodies = false;

  constructor(
    readonly tcx: Tcx,
    readonly hooks: RuleHooks,
    /** Checks a function's body, if that has not been done. */
    readonly bodyOf: (fn: Def) => CheckedBody,
    /** Whether the impls of a trait pass the coherence rules. The first call for each trait reports. */
    readonly isCoherent: (trait: Def) => boolean,
  ) {
    this.sess = tcx.sess;
  }

  /** Gives `false`, the verdict of a rule that has found an error. */
  fail(diagnostic: Diagnostic): false {
    this.sess.report(diagnostic);
    return false;
  }
}
