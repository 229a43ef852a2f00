/** Makes the syntax of a derived impl. A builder gives all its nodes one span: the derive's, or a field's. */
import type { Span } from "../../source/span.js";
import type {
  Arm,
  Block,
  Expr,
  ExprVariant,
  GenericArg,
  GenericBound,
  Ident,
  Param,
  Pat,
  Path,
  Stmt,
  TyNode,
} from "../../syntax/ast.js";
import { bindingPattern, makeExpr, pathExpr, pathType } from "../../syntax/build.js";
import { segmentOf } from "../../syntax/paths.js";

export class Builder {
  constructor(readonly span: Span) {}

  /** A builder for the same expansion, at `span`. */
  at(span: Span): Builder {
    return new Builder(span.withContext(this.span.context));
  }

  ident(name: string): Ident {
    return { name, span: this.span };
  }

  path(idents: readonly Ident[], args: GenericArg[] = []): Path {
    const { span } = this;
    const segments = idents.map(segmentOf);
    if (args.length > 0) {
      Object.assign(segments[segments.length - 1], {
        args: { node: "genericArgs", kind: "angle", args, constraints: [], span },
      });
    }
    return { node: "path", segments, span };
  }

  /** A path in `core`, such as `cmp::Ordering`. */
  corePath(names: string, args?: GenericArg[]): Path {
    return this.path(
      ["$crate", ...names.split("::")].map((name) => this.ident(name)),
      args,
    );
  }

  coreType(names: string, args?: GenericArg[]): TyNode {
    return pathType(this.corePath(names, args));
  }

  namedType(name: string): TyNode {
    return pathType(this.path([this.ident(name)]));
  }

  refType(ty: TyNode, mutable = false): TyNode {
    return { node: "ty", kind: "ref", lifetime: undefined, mutable, ty, span: this.span };
  }

  bound(trait: string): GenericBound {
    const { span } = this;
    return {
      node: "bound",
      kind: "trait",
      binder: [],
      polarity: "positive",
      polaritySpan: undefined,
      path: this.corePath(trait),
      isParenthesized: false,
      span,
    };
  }

  param(name: string, ty: TyNode): Param {
    return {
      node: "param",
      attrs: [],
      pat: bindingPattern(this.ident(name)),
      ty,
      selfKind: undefined,
      span: this.span,
    };
  }

  selfParam(): Param {
    return {
      ...this.param("self", this.refType({ node: "ty", kind: "implicitSelf", span: this.span })),
      selfKind: "ref",
    };
  }

  expr(variant: ExprVariant): Expr {
    return makeExpr(variant, this.span);
  }

  variable(name: string): Expr {
    return pathExpr(this.path([this.ident(name)]));
  }

  call(names: string, args: Expr[]): Expr {
    return this.expr({ kind: "call", callee: pathExpr(this.corePath(names)), args });
  }

  borrow(operand: Expr): Expr {
    return this.expr({ kind: "borrow", isRaw: false, mutable: false, operand });
  }

  deref(operand: Expr): Expr {
    return this.expr({ kind: "unary", operator: "*", operand });
  }

  string(value: string): Expr {
    return this.expr({ kind: "literal", literal: { kind: "str", value, span: this.span }, text: `"${value}"` });
  }

  true(): Expr {
    return this.expr({ kind: "literal", literal: { kind: "bool", value: true, span: this.span }, text: "true" });
  }

  wild(): Pat {
    return { node: "pat", kind: "wild", span: this.span };
  }

  arm(pat: Pat, body: Expr): Arm {
    return { node: "arm", attrs: [], pat, guard: undefined, body, span: this.span };
  }

  statement(expr: Expr): Stmt {
    return { node: "stmt", kind: "semi", expr, span: expr.span };
  }

  /** `let _: ty = init;` */
  mention(ty: TyNode, init?: Expr): Stmt {
    return { node: "stmt", kind: "let", attrs: [], pat: this.wild(), ty, init, otherwise: undefined, span: this.span };
  }

  block(stmts: Stmt[], value?: Expr): Block {
    if (value) stmts.push({ node: "stmt", kind: "expr", expr: value, span: value.span });
    return { node: "block", stmts, isUnsafe: false, span: this.span };
  }

  blockExpr(stmts: Stmt[], value?: Expr): Expr {
    return this.expr({ kind: "block", label: undefined, block: this.block(stmts, value) });
  }
}
