/** Why a goal must hold: rustc's `ObligationCause`. Error notes are worded from these chains. */
import type { Def } from "../resolve/def.js";
import { Span } from "../source/span.js";
import type { Expr, Node } from "../syntax/ast.js";
import type { Region, TraitPredicate, Ty } from "../types/terms.js";

export interface Cause {
  readonly span: Span;
  /** The item or body in which the goal arose. */
  readonly body: Def | undefined;
  readonly code: CauseCode;
}

interface Derived {
  /** The goal that this one was raised to prove. */
  readonly parentTrait: TraitPredicate;
  readonly parent: CauseCode;
}

export type CauseCode =
  | { readonly kind: "misc" }
  /**
   * A clause of `item`, stated at `span` (dummy if nowhere). With `expr` it is rustc's `WhereClauseInExpr`, and `index`
   * is the clause's position in `tcx.clausesOf(item)`.
   */
  | {
      readonly kind: "whereClause";
      readonly item: Def;
      readonly span: Span;
      readonly expr?: Node;
      readonly index?: number;
    }
  | { readonly kind: "opaqueTypeBound"; readonly span: Span; readonly definition: Def | undefined }
  | ({ readonly kind: "builtinDerived" } & Derived)
  | ({ readonly kind: "wellFormedDerived" } & Derived)
  /** The clause at `span` of an impl or trait alias. */
  | ({
      readonly kind: "implDerived";
      readonly impl: Def;
      readonly clauseIndex: number | undefined;
      readonly span: Span;
    } & Derived)
  | { readonly kind: "functionArg"; readonly arg: Expr; readonly call: Expr; readonly parent: CauseCode }
  | { readonly kind: "typeAlias"; readonly parent: CauseCode; readonly span: Span; readonly alias: Def }
  | { readonly kind: "matchImpl"; readonly cause: Cause; readonly impl: Def }
  // Places that need a size.
  | { readonly kind: "sliceOrArrayElem" }
  | { readonly kind: "tupleElem" }
  | { readonly kind: "assignmentLhsSized" }
  | { readonly kind: "tupleInitializerSized" }
  | { readonly kind: "structInitializerSized" }
  | { readonly kind: "variableType"; readonly pattern: Node }
  | { readonly kind: "sizedArgumentType"; readonly node?: Node }
  | { readonly kind: "sizedReturnType" }
  | { readonly kind: "sizedCallReturn" }
  | { readonly kind: "sizedClosureCapture"; readonly closure: Def }
  | { readonly kind: "sizedConstOrStatic" }
  | {
      readonly kind: "fieldSized";
      readonly adtKind: "struct" | "union" | "enum";
      readonly span: Span;
      readonly isLast: boolean;
    }
  | { readonly kind: "arrayLen"; readonly array: Ty }
  | { readonly kind: "repeatElementCopy"; readonly constable: "no" | "fn" | "ctor"; readonly elementSpan: Span }
  | { readonly kind: "sharedStatic" }
  | { readonly kind: "constParam"; readonly ty: Ty }
  | { readonly kind: "rustCall" }
  | { readonly kind: "trivialBound" }
  // Items.
  /** `item` is where to look for the written type at fault; `paramIndex` narrows a function to one input or its output. */
  | { readonly kind: "wellFormed"; readonly item?: Def; readonly paramIndex?: number }
  | { readonly kind: "referenceOutlivesReferent"; readonly ty: Ty }
  | { readonly kind: "objectTypeBound"; readonly ty: Ty; readonly region: Region }
  | { readonly kind: "compareImplItem"; readonly implItem: Def; readonly traitItem: Def }
  | { readonly kind: "checkAssocTypeBounds"; readonly implItem: Def; readonly traitItem: Def }
  | { readonly kind: "mainFunctionType" }
  | { readonly kind: "methodReceiver" }
  | { readonly kind: "dropImpl" }
  // Expressions.
  | { readonly kind: "coercion"; readonly source: Ty; readonly target: Ty }
  | { readonly kind: "exprAssignable" }
  | { readonly kind: "returnValue"; readonly expr: Node }
  | { readonly kind: "returnNoExpression" }
  | { readonly kind: "opaqueReturnType"; readonly returned?: { readonly ty: Ty; readonly expr: Expr } }
  | { readonly kind: "blockTail"; readonly block: Node; readonly isTryDesugaring?: boolean }
  | { readonly kind: "ifExpression"; readonly expr: Expr; readonly tailDefinesOpaque?: Def }
  | { readonly kind: "ifWithoutElse" }
  | { readonly kind: "letElse" }
  | ({ readonly kind: "matchArm" } & MatchArmCause)
  | ({ readonly kind: "pattern" } & PatternCause)
  | { readonly kind: "awaitableExpr"; readonly expr: Expr }
  | { readonly kind: "forLoopIterator" }
  | { readonly kind: "questionMark" }
  | { readonly kind: "unaryOp"; readonly expr: Expr }
  | { readonly kind: "binaryOp"; readonly lhs: Expr; readonly rhs: Expr; readonly outputTy: Ty | undefined };

export interface MatchArmCause {
  readonly match: Expr;
  readonly armBlock: Node | undefined;
  readonly armTy: Ty;
  readonly armSpan: Span;
  readonly priorArmBlock: Node | undefined;
  readonly priorArmTy: Ty;
  readonly priorArmSpan: Span;
  readonly scrutineeSpan: Span;
  readonly priorNonDivergingArms: readonly Span[];
  readonly tailDefinesOpaque?: Def;
}

export interface PatternCause {
  /** The scrutinee or the type annotation that the pattern is checked against. */
  readonly span: Span | undefined;
  readonly rootTy: Ty;
  /** The scrutinee, where it is an expression. */
  readonly origin: Expr | undefined;
}

export type CauseCodeOf<Kind extends CauseCode["kind"]> = Extract<CauseCode, { readonly kind: Kind }>;

export const MISC: CauseCode = { kind: "misc" };
export const DUMMY_CAUSE: Cause = { span: Span.DUMMY, body: undefined, code: MISC };

export function mkCause(span: Span, body: Def | undefined, code: CauseCode = MISC): Cause {
  return { span, body, code };
}

export function withCode({ span, body }: Cause, code: CauseCode): Cause {
  return { span, body, code };
}

/** One step toward the goal that was first asked. */
export function parentCode(code: CauseCode): CauseCode | undefined {
  return code.kind === "functionArg" || "parentTrait" in code ? code.parent : undefined;
}

/** The cause of the goal that was first asked. */
export function peelDerives(code: CauseCode): CauseCode {
  let root = code;
  for (let parent = parentCode(root); parent !== undefined; parent = parentCode(root)) root = parent;
  return root;
}

/** The same chain of goals, raised for `root` instead of `oldRoot`. */
export function withRoot(code: CauseCode, oldRoot: CauseCode, root: CauseCode): CauseCode {
  if (code === oldRoot) return root;
  return "parentTrait" in code ? { ...code, parent: withRoot(code.parent, oldRoot, root) } : code;
}
