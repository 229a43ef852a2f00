/** Whether each `break` and `continue` has somewhere to go. A label that names nothing is the resolver's to report. */

import type { Session } from "../../diagnostics/session.js";
import type { Span } from "../../source/span.js";
import type { Block, Expr, ExprOf, Node } from "../ast.js";
import * as errors from "../errors/loops.js";
import { soleIdent } from "../paths.js";
import { forEachChild } from "../walk.js";

type Loop = ExprOf<"loop" | "while" | "for">;

/** What encloses a jump. A `plain` block has no label, and takes note of the breaks that might have meant it. */
type Scope =
  | { readonly kind: "loop" | "condition"; readonly expr: Loop }
  | { readonly kind: "labeled"; readonly expr: ExprOf<"block"> }
  | { readonly kind: "plain"; readonly span: Span; readonly breaks: errors.Jump[] }
  | { readonly kind: "barrier"; readonly head: Span | undefined; readonly what: string };

/** Checks one body. Items and anonymous constants inside it are bodies of their own. */
export function checkLoops(session: Session, body: Block | Expr, asyncFnHead?: Span): void {
  const checker = new LoopChecker(session);
  checker.inside({ kind: "barrier", head: asyncFnHead, what: "`async` function" }, body);
  for (const { span, breaks } of checker.leftBlocks) session.report(errors.breaksOutsideLoop(breaks, span));
}

class LoopChecker {
  readonly leftBlocks = new Set<Extract<Scope, { kind: "plain" }>>();
  private readonly scopes: Scope[] = [];

  constructor(private readonly session: Session) {}

  inside(scope: Scope, node: Node): void {
    this.scopes.push(scope);
    this.visit(node);
    this.scopes.pop();
  }

  private readonly visit = (node: Node): void => {
    if (node.node === "item" || node.node === "ty" || node.node === "pat" || node.node === "anonConst") return;
    if (node.node !== "expr") forEachChild(node, this.visit);
    else if (node.kind === "loop" || node.kind === "while" || node.kind === "for") {
      if (node.kind === "for") this.visit(node.iterable);
      if (node.kind === "while") this.inside({ kind: "condition", expr: node }, node.condition);
      this.inside({ kind: "loop", expr: node }, node.body);
    } else if (node.kind === "closure") {
      this.inside(
        { kind: "barrier", head: node.headSpan, what: node.isAsync ? "`async` closure" : "closure" },
        node.body,
      );
    } else if (node.kind === "async")
      this.inside({ kind: "barrier", head: node.headSpan, what: "`async` block" }, node.block);
    else if (node.kind === "constBlock") {
      const { value } = node.value;
      this.inside({ kind: "barrier", head: undefined, what: "constant" }, value.kind === "block" ? value.block : value);
    } else if (node.kind === "block" && node.label) this.inside({ kind: "labeled", expr: node }, node.block);
    else if (node.kind === "block" && this.isOutsideLoops())
      this.inside({ kind: "plain", span: node.span, breaks: [] }, node.block);
    else {
      forEachChild(node, this.visit);
      if (node.kind === "break" || node.kind === "continue") this.jump(node);
    }
  };

  private isOutsideLoops(): boolean {
    const scope = this.scopes[this.scopes.length - 1];
    return scope.kind === "plain" || (scope.kind === "barrier" && scope.head === undefined);
  }

  private jump(jump: errors.Jump): void {
    const { session, scopes } = this;
    const { label } = jump;
    const scope = scopes[scopes.length - 1];
    const reachable = scopes.slice(scopes.findLastIndex(({ kind }) => kind === "barrier"));
    const target = label ? reachable.findLast((each) => "expr" in each && each.expr.label?.name === label.name) : scope;
    if (!label && scope.kind === "labeled") session.report(errors.unlabeledInLabeledBlock(jump));
    else if (!label && scope.kind === "condition") session.report(errors.unlabeledInCondition(jump));
    else if (target?.kind === "labeled" && jump.kind === "continue")
      session.report(errors.continueToBlock(jump.span, target.expr.span));
    else if (target && "expr" in target && jump.kind === "break" && jump.value) this.breakWithValue(jump, target.expr);
    else if (scope.kind === "barrier" && scope.head) session.report(errors.jumpInClosure(jump, scope.head, scope.what));
    else if (scope.kind === "plain" && jump.kind === "break") {
      scope.breaks.push(jump);
      this.leftBlocks.add(scope);
    } else if (scope.kind === "barrier" || scope.kind === "plain") session.report(errors.jumpOutsideLoop(jump));
  }

  private breakWithValue(jump: ExprOf<"break">, target: Loop | ExprOf<"block">): void {
    if (target.kind !== "while" && target.kind !== "for") return;
    // The resolver has reported `break outer`, which lacks its label's quote.
    const name = jump.value?.kind === "path" ? soleIdent(jump.value.path)?.name : undefined;
    if (name !== undefined && `'${name}` === target.label?.name && this.session.hasErrors) return;
    const last = target.kind === "for" ? target.iterable : target.condition;
    this.session.report(
      errors.breakWithValue(jump, target.kind, target.span.withHi(last.span.sourceCallSite.hi), target.label),
    );
  }
}
