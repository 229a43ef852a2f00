/** Runs the checked body of a constant or a `const fn`, as far as numbers and aggregates of them go. */

import type { Def } from "../../resolve/def.js";
import type { Local } from "../../resolve/resolutions.js";
import { fullDef } from "../../resolve/resolutions.js";
import type { Span } from "../../source/span.js";
import type { Block, Expr, ExprOf, Literal, Pat, Path } from "../../syntax/ast.js";
import { lastSegment } from "../../syntax/paths.js";
import { subst } from "../../types/fold.js";
import { parentOf, type Tcx, type TypedBody } from "../../types/tcx.js";
import type { Applied, GenericArgs, Ty } from "../../types/terms.js";
import { valueOfLiteral } from "../consts.js";
import { applyFloatOperator, castFloat, floatBits, floatOf } from "./floats.js";
import { applyOperator, negate, wrapToType } from "./integers.js";
import type { Aggregate } from "./values.js";
import { asAggregate, asNumber, invalid, stop, UNIT_VALUE, unsupported, type Value } from "./values.js";

/** What a body needs of other items. */
export interface Machine {
  /** Whether a borrow of a static may stand for its value, as it may where no static can be under evaluation. */
  readonly readsStatics: boolean;
  constant(target: Applied, span: Span): Value;
  call(target: Applied, args: readonly Value[], span: Span): Value;
  discriminantOf(variant: Def, span: Span): bigint;
  /** Counts one round of a loop, and gives up after too many. */
  step(span: Span): void;
}

/** A `break`, `continue` or `return` on its way out. */
class Jump {
  constructor(
    readonly expr: ExprOf<"break" | "continue" | "return">,
    readonly value: Value,
  ) {}
}

/** Longer arrays are not built, as only their length is ever likely to matter. */
const MAX_ARRAY_LENGTH = 1n << 16n;

function sequence(fields: readonly Value[]): Value {
  return { variant: undefined, fields };
}

function text(content: string): Value {
  return sequence([...Buffer.from(content)].map(BigInt));
}

export class Frame {
  readonly #locals = new Map<Local, Value>();

  constructor(
    private readonly tcx: Tcx,
    private readonly body: TypedBody,
    private readonly args: GenericArgs,
    private readonly machine: Machine,
  ) {}

  run(params: readonly Pat[], args: readonly Value[], body: Expr | Block): Value {
    for (const [index, pat] of params.entries()) this.#matches(pat, args[index]);
    try {
      return body.node === "block" ? this.#block(body) : this.#expr(body);
    } catch (thrown) {
      if (thrown instanceof Jump) return thrown.value;
      throw thrown;
    }
  }

  #tyOf(expr: Expr): Ty {
    return subst(this.body.tyOf(expr), this.args);
  }

  #targetOf(expr: Expr): Applied {
    const { def, args } = this.body.targetOf(expr) ?? unsupported(expr.span);
    return { def, args: args.map((arg) => subst(arg, this.args)) };
  }

  #number(expr: Expr): bigint {
    return asNumber(this.#expr(expr), expr.span);
  }

  #block({ stmts }: Block): Value {
    let value = UNIT_VALUE;
    for (const stmt of stmts) {
      value = UNIT_VALUE;
      if (stmt.kind === "expr") value = this.#expr(stmt.expr);
      else if (stmt.kind === "semi") this.#expr(stmt.expr);
      else if (stmt.kind === "let" && stmt.init !== undefined) {
        if (!this.#matches(stmt.pat, this.#expr(stmt.init)) && stmt.otherwise) this.#block(stmt.otherwise);
      }
    }
    return value;
  }

  #expr(expr: Expr): Value {
    const { span } = expr;
    switch (expr.kind) {
      case "literal":
        return this.#literal(expr.literal, this.#tyOf(expr));
      case "paren":
        return this.#expr(expr.inner);
      case "block":
        return expr.label === undefined ? this.#block(expr.block) : this.#labelledBlock(expr);
      case "range": {
        const ends = [expr.start, expr.end].flatMap((end) => (end === undefined ? [] : [this.#expr(end)]));
        const ty = this.#tyOf(expr);
        return ty.kind === "adt" && !expr.isInclusive ? { variant: ty.def, fields: ends } : unsupported(span);
      }
      case "constBlock":
        return this.#expr(expr.value.value);
      case "formatArgs": {
        const template = expr.args.length === 0 ? /^"([^\\{}]*)"$/.exec(expr.templateSpan.snippet ?? "") : undefined;
        return text(template?.[1] ?? unsupported(span));
      }
      case "closure":
        return UNIT_VALUE;
      case "path":
        return this.#path(expr);
      case "borrow":
        // A reference to a static does not need its value, and may well be a part of that value.
        return expr.mutable || expr.isRaw || (this.#isInStatic(expr.operand) && !this.machine.readsStatics)
          ? unsupported(span)
          : this.#expr(expr.operand);
      case "unary":
        return this.#unary(expr);
      case "binary":
        if (expr.operator === "&&") return this.#number(expr.left) && this.#number(expr.right);
        if (expr.operator === "||") return this.#number(expr.left) || this.#number(expr.right);
        return this.#arithmetic(expr);
      case "cast":
        return this.#cast(expr);
      case "tuple":
      case "array":
        return sequence(expr.elements.map((element) => this.#expr(element)));
      case "repeat": {
        const ty = this.#tyOf(expr);
        if (ty.kind !== "array" || ty.length.kind !== "value" || ty.length.value > MAX_ARRAY_LENGTH) unsupported(span);
        return sequence(new Array<Value>(Number(ty.length.value)).fill(this.#expr(expr.element)));
      }
      case "struct":
        return this.#struct(expr);
      case "field":
      case "index": {
        const base = asAggregate(this.#expr(expr.base), span);
        return base.fields[this.#position(expr, base)];
      }
      case "call":
        return this.#call(expr.callee, expr.args, span);
      case "methodCall":
        return this.#isInStatic(expr.receiver) && this.#isBorrowing(expr) && !this.machine.readsStatics
          ? unsupported(span)
          : this.#call(expr, [expr.receiver, ...expr.args], span);
      case "assign":
        return this.#assign(expr.left, this.#expr(expr.right));
      case "assignOp":
        return this.#assign(expr.left, this.#arithmetic(expr));
      case "let":
        return BigInt(this.#matches(expr.pat, this.#expr(expr.scrutinee)));
      case "if":
        if (this.#number(expr.condition)) return this.#block(expr.body);
        return expr.otherwise === undefined ? UNIT_VALUE : this.#expr(expr.otherwise);
      case "match": {
        const value = this.#expr(expr.scrutinee);
        const arm = expr.arms.find(({ pat, guard }) => this.#matches(pat, value) && (!guard || this.#number(guard)));
        return this.#expr(arm?.body ?? unsupported(span));
      }
      case "while":
      case "loop":
        return this.#loop(expr);
      case "break":
      case "return":
        throw new Jump(expr, expr.value === undefined ? UNIT_VALUE : this.#expr(expr.value));
      case "continue":
        throw new Jump(expr, UNIT_VALUE);
      default:
        return unsupported(span);
    }
  }

  #literal(literal: Literal, ty: Ty): Value {
    if (literal.kind === "float") return floatBits(Number(literal.text), ty);
    if (literal.kind === "str") return text(literal.value);
    if (literal.kind === "byteStr") return sequence(literal.value.map(BigInt));
    return valueOfLiteral(literal, ty) ?? unsupported(literal.span);
  }

  #isInStatic(place: Expr): boolean {
    if (place.kind === "field" || place.kind === "index") return this.#isInStatic(place.base);
    return place.kind === "path" && fullDef(this.tcx.resolutions.resOf(place.path))?.kind === "static";
  }

  #isBorrowing(call: ExprOf<"methodCall">): boolean {
    return this.tcx.fnSigOf(this.#targetOf(call).def).inputs.at(0)?.kind === "ref";
  }

  #localOf(expr: Expr): Local | undefined {
    const res = expr.kind === "path" ? this.tcx.resolutions.resOf(expr.path).res : undefined;
    return res?.kind === "local" ? res.local : undefined;
  }

  #path(expr: ExprOf<"path">): Value {
    const local = this.#localOf(expr);
    if (local !== undefined) return this.#locals.get(local) ?? unsupported(expr.span);
    const target = this.#targetOf(expr);
    const { def } = target;
    if (
      def.kind === "const" ||
      def.kind === "assocConst" ||
      (def.kind === "static" && !def.flags.isMutable && !def.flags.isForeign)
    )
      return this.machine.constant(target, expr.span);
    if (def.kind === "ctor" && def.parent?.flags.shape === "unit") return { variant: def.parent, fields: [] };
    if (def.kind !== "constParam") unsupported(expr.span);
    const index = this.tcx.genericsOf(parentOf(def)).all.findIndex((param) => param.def === def);
    const arg = this.args.at(index);
    if (arg?.kind === "unevaluated") return this.machine.constant(arg, expr.span);
    return arg?.kind === "value" ? arg.value : stop({ kind: "tooGeneric" });
  }

  #unary({ operator, operand, span }: ExprOf<"unary">): Value {
    const ty = this.#tyOf(operand);
    if (operator === "*") return ty.kind === "ref" ? this.#expr(operand) : unsupported(span);
    if (ty.kind === "float") return floatBits(-floatOf(this.#number(operand)), ty);
    if (ty.kind !== "int" && ty.kind !== "bool") unsupported(span);
    if (operator === "!") return wrapToType(~this.#number(operand), ty);
    return operand.kind === "literal"
      ? wrapToType(-this.#number(operand), ty)
      : negate(this.#number(operand), ty, span);
  }

  #arithmetic({ operator, left, right, span }: ExprOf<"binary" | "assignOp">): Value {
    const [a, b] = [left, right].map((side) => ({ value: this.#number(side), ty: this.#tyOf(side) }));
    if (a.ty.kind === "float" && b.ty.kind === "float") return applyFloatOperator(operator, a, b, span);
    return a.ty.kind === "ref" || b.ty.kind === "ref" ? unsupported(span) : applyOperator(operator, a, b, span);
  }

  #cast(expr: ExprOf<"cast">): Value {
    const [value, ty] = [this.#expr(expr.operand), this.#tyOf(expr)];
    const from = this.#tyOf(expr.operand);
    if (from.kind === "float" || ty.kind === "float")
      return castFloat({ value: asNumber(value, expr.span), ty: from }, ty);
    if (ty.kind !== "int" && ty.kind !== "char" && ty.kind !== "bool") unsupported(expr.span);
    if (typeof value === "bigint") return wrapToType(value, ty);
    return wrapToType(this.machine.discriminantOf(value.variant ?? unsupported(expr.span), expr.span), ty);
  }

  #struct(expr: ExprOf<"struct">): Value {
    const ty = this.#tyOf(expr);
    if (ty.kind !== "adt" || ty.def.kind === "union") unsupported(expr.span);
    const variant = ty.def.kind === "enum" ? this.#variantNamed(ty.def, expr.path, expr.span) : ty.def;
    const written = new Map(expr.fields.map((field) => [field.ident.name, this.#expr(field.expr)]));
    const base = expr.base && asAggregate(this.#expr(expr.base), expr.span);
    const fields = variant.members.map(
      ({ name }, index) => written.get(name) ?? base?.fields[index] ?? unsupported(expr.span),
    );
    return { variant, fields };
  }

  /** The path may go through an alias or `Self`, or name the variant by an import. */
  #variantNamed(enumDef: Def | undefined, path: Path, span: Span): Def {
    const named = fullDef(this.tcx.resolutions.resOf(path));
    if (named !== undefined) return named.kind === "ctor" ? parentOf(named) : named;
    return enumDef?.members.find(({ name }) => name === lastSegment(path).ident.name) ?? unsupported(span);
  }

  #isVariant(path: Path, { variant }: Aggregate, span: Span): boolean {
    return variant?.kind !== "variant" || this.#variantNamed(variant.parent, path, span) === variant;
  }

  #labelledBlock(expr: ExprOf<"block">): Value {
    try {
      return this.#block(expr.block);
    } catch (jump) {
      const isOwn =
        jump instanceof Jump && jump.expr.kind === "break" && this.tcx.resolutions.targetOfLabel(jump.expr) === expr;
      if (!isOwn) throw jump;
      return jump.value;
    }
  }

  #position(expr: ExprOf<"field" | "index">, { variant, fields }: Exclude<Value, bigint>): number {
    if (expr.kind === "field") {
      const position = variant?.members.findIndex(({ name }) => name === expr.ident.name) ?? Number(expr.ident.name);
      return position >= 0 ? position : unsupported(expr.span);
    }
    const index = variant === undefined ? this.#number(expr.index) : unsupported(expr.span);
    if (index < fields.length) return Number(index);
    return invalid(expr.span, `index out of bounds: the length is ${fields.length} but the index is ${index}`);
  }

  #assign(place: Expr, value: Value): Value {
    if (place.kind === "underscore") return UNIT_VALUE;
    if (place.kind === "tuple" || place.kind === "array") {
      const { fields } = asAggregate(value, place.span);
      for (const [index, element] of place.elements.entries()) this.#assign(element, fields[index]);
      return UNIT_VALUE;
    }
    if (place.kind === "field" || place.kind === "index") {
      const base = asAggregate(this.#expr(place.base), place.span);
      return this.#assign(place.base, { ...base, fields: base.fields.with(this.#position(place, base), value) });
    }
    this.#locals.set(this.#localOf(place) ?? unsupported(place.span), value);
    return UNIT_VALUE;
  }

  #call(callee: Expr, argExprs: readonly Expr[], span: Span): Value {
    const target = this.#targetOf(callee);
    const args = argExprs.map((arg) => this.#expr(arg));
    return target.def.kind === "ctor"
      ? { variant: target.def.parent, fields: args }
      : this.machine.call(target, args, span);
  }

  #loop(expr: ExprOf<"while" | "loop">): Value {
    while (expr.kind === "loop" || this.#number(expr.condition)) {
      this.machine.step(expr.span);
      try {
        this.#block(expr.body);
      } catch (jump) {
        if (!(jump instanceof Jump) || jump.expr.kind === "return") throw jump;
        if (jump.expr.label !== undefined && this.tcx.resolutions.targetOfLabel(jump.expr) !== expr) throw jump;
        if (jump.expr.kind === "break") return jump.value;
      }
    }
    return UNIT_VALUE;
  }

  #matches(pat: Pat, value: Value): boolean {
    switch (pat.kind) {
      case "wild":
        return true;
      case "paren":
      case "ref":
        return this.#matches(pat.pat, value);
      case "ident": {
        const res = this.tcx.resolutions.resOfIdentPat(pat);
        if (res.kind !== "local") return this.#isNamed(res.kind === "def" ? res.def : undefined, value, pat.span);
        this.#locals.set(res.local, value);
        return pat.sub === undefined || this.#matches(pat.sub, value);
      }
      case "literal":
        return this.#bound(pat.expr) === asNumber(value, pat.span);
      case "range": {
        const number = asNumber(value, pat.span);
        const isBelowEnd = pat.end === undefined || number < this.#bound(pat.end) + BigInt(pat.operator !== "..");
        return isBelowEnd && (pat.start === undefined || number >= this.#bound(pat.start));
      }
      case "or":
        return pat.alternatives.some((alternative) => this.#matches(alternative, value));
      case "tuple":
      case "slice":
        return this.#matchesAll(pat.elements, value, pat.span);
      case "path": {
        const named = fullDef(this.tcx.resolutions.resOf(pat.path));
        return named === undefined
          ? this.#isVariant(pat.path, asAggregate(value, pat.span), pat.span)
          : this.#isNamed(named, value, pat.span);
      }
      case "tupleStruct":
        return (
          this.#isVariant(pat.path, asAggregate(value, pat.span), pat.span) &&
          this.#matchesAll(pat.elements, value, pat.span)
        );
      case "struct": {
        const aggregate = asAggregate(value, pat.span);
        const fieldNamed = (name: string): Value =>
          aggregate.fields[aggregate.variant?.members.findIndex((field) => field.name === name) ?? -1] ??
          unsupported(pat.span);
        return (
          this.#isVariant(pat.path, aggregate, pat.span) &&
          pat.fields.every((field) => this.#matches(field.pat, fieldNamed(field.ident.name)))
        );
      }
      case "rest":
        return true;
      default:
        return unsupported(pat.span);
    }
  }

  /** A number in a pattern. The bits of floats do not compare as their values do. */
  #bound(expr: Expr): bigint {
    return this.#tyOf(expr).kind === "float" ? unsupported(expr.span) : this.#number(expr);
  }

  #isNamed(def: Def | undefined, value: Value, span: Span): boolean {
    if (def?.kind === "const") return this.machine.constant({ def, args: [] }, span) === asNumber(value, span);
    return def?.kind === "ctor" ? def.parent === asAggregate(value, span).variant : unsupported(span);
  }

  #matchesAll(pats: readonly Pat[], value: Value, span: Span): boolean {
    const { fields } = asAggregate(value, span);
    const rest = pats.findIndex((pat) => (pat.kind === "ident" ? pat.sub : pat)?.kind === "rest");
    const skipped = fields.length - pats.length + 1;
    if (rest < 0 ? fields.length !== pats.length : skipped < 0) return false;
    const parts = rest < 0 ? fields : fields.toSpliced(rest, skipped, sequence(fields.slice(rest, rest + skipped)));
    return pats.every((pat, index) => this.#matches(pat, parts[index]));
  }
}
