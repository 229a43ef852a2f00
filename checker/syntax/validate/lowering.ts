/**
 * The errors that rustc finds while it lowers syntax, in its order: item by item, and a function's body before its
 * signature. Like rustc it leaves an error node, or the form that was meant, in place of what it rejects.
 */

import type { Session } from "../../diagnostics/session.js";
import { decline } from "../../diagnostics/stop.js";
import type { Span } from "../../source/span.js";
import type {
  Constraint,
  CrateRoot,
  Expr,
  FnDecl,
  GenericArgs,
  GenericBound,
  Generics,
  Item,
  Node,
  Path,
  QualifiedSelf,
  Stmt,
  TyNode,
  TyNodeOf,
} from "../ast.js";
import { errorExpr } from "../build.js";
import * as errors from "../errors/lowering.js";
import { suggestFeature } from "../features/gates.js";
import { enabledHooks, type SyntaxHooks } from "../hooks.js";
import { requireValue } from "../parser/literals.js";
import { lastSegment, soleIdent } from "../paths.js";
import { forEachChild } from "../walk.js";
import { checkAbi } from "./abis.js";
import { checkAttributeForms } from "./attributes/forms.js";
import { checkAssignee, checkPattern } from "./patterns.js";
import { type Survey, surveyOf } from "./survey.js";

/** What the segment at `index` names: a trait, an item that only types can find, nothing after an error, or another thing. */
export type SegmentMeaning = (path: Path, index: number) => "trait" | "associated" | "error" | "other";

/** `impl Trait` is a parameter, an opaque type, or else not allowed in the place that the text names. */
type ImplTraitPlace = "parameter" | "opaque" | (string & {});

const BOUND_ON_RETURN_TYPE = "a bound in return type notation";
const IN_BINDINGS = "the type of variable bindings";
const IN_FN_OUTPUT = "the return type of `Fn` trait bounds";

export function checkLowering(
  session: Session,
  crate: CrateRoot,
  hooks: readonly SyntaxHooks[],
  meaningOf: SegmentMeaning,
): void {
  checkAttributeForms(session, crate, undefined);
  const lowering = new Lowering(session, meaningOf, enabledHooks(session, hooks), surveyOf(session));
  for (const item of crate.items) lowering.item(item, undefined);
}

/** The `_` of `[u8; _]`. */
function isInferred(expr: Expr): boolean {
  return expr.kind === "paren" ? isInferred(expr.inner) : expr.kind === "underscore";
}

class Lowering {
  private nested: Item[] = [];
  /** Where `await` would be an error: the head of the enclosing function or closure. */
  private notAsync: { readonly span: Span | undefined } | undefined;
  private place: ImplTraitPlace = "paths";
  private isInObjectType = false;
  /** Whether the `Fn` bound whose output is being visited belongs to an opaque type. */
  private isInOpaque = false;

  constructor(
    private readonly session: Session,
    private readonly meaningOf: SegmentMeaning,
    private readonly hooks: readonly SyntaxHooks[],
    private readonly survey: Survey,
  ) {}

  item(item: Item, parent: Item | undefined): void {
    if (item.attrs.length > 0) checkAttributeForms(this.session, item, parent);
    if (this.survey.intricate.has(item) || item.kind === "foreignMod") {
      const nested: Item[] = [];
      this.nested = nested;
      this.notAsync = { span: undefined };
      this.itemContents(item, parent);
      for (const inner of nested) this.item(inner, undefined);
    } else if (item.kind === "fn") checkAbi(this.session, item.sig.header.abi);
    if ("items" in item) for (const member of item.items) this.item(member, item.kind === "mod" ? undefined : item);
  }

  private within(place: ImplTraitPlace, node: Node | undefined): void {
    const outer = this.place;
    this.place = place;
    if (node) this.visit(node);
    this.place = outer;
  }

  private itemContents(item: Item, parent: Item | undefined): void {
    if (item.kind === "fn") {
      const { header, decl, span } = item.sig;
      this.notAsync = header.asyncSpan ? undefined : { span };
      for (const param of decl.params) checkAttributeForms(this.session, param, undefined);
      for (const { pat } of decl.params) this.within("paths", pat);
      this.within("paths", item.body);
      this.generics(item.generics, parent?.kind === "foreignMod" ? "generics" : "parameter");
      if (parent?.kind === "foreignMod") this.signature(decl, "`extern fn` parameters", "`extern fn` return types");
      else this.signature(decl, "parameter", "opaque");
      checkAbi(this.session, header.abi);
      return;
    }
    if ("generics" in item) this.generics(item.generics, item.kind === "impl" ? "parameter" : "generics");
    if ("bounds" in item) {
      for (const bound of item.bounds) this.within(item.kind === "typeAlias" ? "generics" : "bounds", bound);
      if (item.kind !== "typeAlias")
        this.forbidRelaxed(item.bounds, item.kind === "trait" ? "supertrait" : "traitAlias");
    }
    if (item.kind === "const" || item.kind === "static") {
      this.within(`${item.kind} types`, item.ty);
      this.within("paths", item.value);
    } else if (item.kind === "typeAlias")
      this.within(parent?.kind === "trait" ? "associated types" : "opaque", item.ty);
    else if (item.kind === "foreignMod") checkAbi(this.session, item.abi);
    else if (item.kind === "enum") for (const variant of item.variants) this.within("field types", variant);
    else if ("data" in item) for (const field of item.data.fields) this.within("field types", field);
    else if (item.kind === "impl") {
      if (item.trait) this.path(item.trait, undefined, "traits", true);
      const isPermitted = this.hooks.some((hook) =>
        hook.permits?.(this.session, "implTraitSelfType", { item, parent }),
      );
      this.within(isPermitted ? "opaque" : "impl headers", item.selfTy);
    }
  }

  private signature({ params, output }: FnDecl, inputs: ImplTraitPlace, result: ImplTraitPlace): void {
    for (const { ty } of params) this.within(inputs, ty);
    this.within(result, output);
  }

  /** `inline` is the place of the bounds that are written on the parameters themselves. */
  private generics({ params, predicates }: Generics, inline: ImplTraitPlace): void {
    for (const param of params) for (const bound of param.bounds) this.within(inline, bound);
    for (const predicate of predicates) {
      if (predicate.kind === "bound" && this.isReturnTypeNotation(predicate.ty))
        decline(predicate.ty.span, BOUND_ON_RETURN_TYPE);
      this.within("bounds", predicate);
      if (predicate.kind !== "bound") continue;
      const { ty } = predicate;
      const name =
        ty.kind === "path" && !ty.qself && predicate.binder.length === 0 ? soleIdent(ty.path)?.name : undefined;
      if (!params.some(({ ident }) => ident.name === name)) this.forbidRelaxed(predicate.bounds, "predicate");
    }
    for (const param of params) {
      checkAttributeForms(this.session, param, undefined);
      if (param.kind === "const") this.within("generic parameter defaults", param.ty);
      if (param.kind !== "lifetime") this.within("generic parameter defaults", param.default);
    }
  }

  private forbidRelaxed(bounds: readonly GenericBound[], place: errors.RelaxedPlace): void {
    for (const bound of bounds) {
      if (bound.kind !== "trait" || bound.polarity !== "maybe") continue;
      this.session.report(
        errors.misplacedRelaxedBound(bound.span, place, lastSegment(bound.path).ident.name === "Sized"),
      );
    }
  }

  private readonly visit = (node: Node): void => {
    if (node.node !== "item" && "attrs" in node && node.attrs.length > 0)
      checkAttributeForms(this.session, node, undefined);
    if (node.node === "item") this.nested.push(node);
    else if (node.node === "expr") this.expr(node);
    else if (node.node === "ty") this.type(node);
    else if (node.node === "constraint") this.constraint(node);
    else if (node.node === "bound" && node.kind === "trait") this.path(node.path, undefined, this.place, true);
    else if (node.node === "anonConst") {
      if (!isInferred(node.value)) this.body(node.value, { span: node.value.kind === "block" ? node.span : undefined });
    } else if (node.node === "stmt" && node.kind === "let") {
      this.within(IN_BINDINGS, node.ty);
      for (const part of [node.init, node.pat, node.otherwise]) if (part) this.visit(part);
    } else {
      if (node.node === "pat") checkPattern(this.session, node);
      forEachChild(node, this.visit);
    }
  };

  private body(node: Node, notAsync: Lowering["notAsync"]): void {
    const outer = this.notAsync;
    this.notAsync = notAsync;
    this.within("paths", node);
    this.notAsync = outer;
  }

  private expr(expr: Expr): void {
    const { session } = this;
    if (expr.kind === "literal") requireValue(session, expr);
    else if (expr.kind === "closure") {
      for (const { pat } of expr.decl.params) this.visit(pat);
      this.body(expr.body, expr.isAsync ? undefined : { span: expr.headSpan });
      this.signature(expr.decl, "closure parameters", "closure return types");
    } else if (expr.kind === "async") this.body(expr.block, undefined);
    else if (expr.kind === "path") this.path(expr.path, expr.qself, "paths", false);
    else if (expr.kind === "assign") {
      checkAssignee(session, expr.left, this.visit);
      this.visit(expr.right);
    } else if (expr.kind === "cast") {
      this.visit(expr.operand);
      this.within("cast expression types", expr.ty);
    } else if (expr.kind === "underscore") {
      session.report(errors.underscoreAsValue(expr.span));
      Object.assign(expr, { kind: "error" });
    } else {
      if (expr.kind === "methodCall") this.forbidParentheses(expr.segment);
      forEachChild(expr, this.visit);
      if (expr.kind !== "await" || this.notAsync === undefined) return;
      session.report(errors.awaitOutsideAsync(expr.keywordSpan, this.notAsync.span));
      // Its operand is still checked.
      const { operand, span } = expr;
      const stmts: Stmt[] = [
        { node: "stmt", kind: "semi", expr: operand, span },
        { node: "stmt", kind: "expr", expr: errorExpr(span), span },
      ];
      Object.assign(expr, { kind: "block", label: undefined, block: { node: "block", stmts, isUnsafe: false, span } });
    }
  }

  private type(ty: TyNode): void {
    const { session, place, isInObjectType } = this;
    if (ty.kind === "path") {
      if (this.isReturnTypeNotation(ty)) {
        this.rejectReturnTypeNotation(ty);
        return;
      }
      this.isInObjectType ||= this.survey.bareObjectTypes.has(ty);
      this.path(ty.path, ty.qself, place, false);
      this.isInObjectType = isInObjectType;
    } else if (ty.kind === "fnPtr") {
      checkAbi(this.session, ty.header.abi);
      this.signature(ty.decl, "`fn` pointer parameters", "`fn` pointer return types");
    } else if (ty.kind === "implTrait" && place !== "parameter" && place !== "opaque") {
      const diagnostic = errors.misplacedImplTrait(ty.span, place);
      if (place === IN_BINDINGS) suggestFeature(session, diagnostic, "impl_trait_in_bindings");
      if (place === IN_FN_OUTPUT && this.isInOpaque)
        suggestFeature(session, diagnostic, "impl_trait_in_fn_trait_return");
      session.report(diagnostic);
      Object.assign(ty, { kind: "error" });
    } else {
      if (ty.kind === "traitObject") this.forbidRelaxed(ty.bounds, "object");
      const captures =
        ty.kind === "implTrait" && place === "parameter" ? ty.bounds.find(({ kind }) => kind === "use") : undefined;
      if (captures) session.report(errors.capturesInArgument(captures.span));
      this.isInObjectType ||= ty.kind === "traitObject";
      forEachChild(ty, this.visit);
      this.isInObjectType = isInObjectType;
    }
  }

  /** rustc takes `Vec::new()`, where a type should be, for an attempt at `Vec::new(..)`. */
  private isReturnTypeNotation(ty: TyNode): boolean {
    if (ty.kind !== "path") return false;
    const { args } = lastSegment(ty.path);
    return (
      args?.kind === "parenthesized" &&
      (args.isElided || this.meaningOf(ty.path, ty.path.segments.length - 1) === "associated")
    );
  }

  /** The error about its place waits until the type is needed. */
  private rejectReturnTypeNotation(ty: TyNodeOf<"path">): void {
    const { session } = this;
    const { args } = lastSegment(ty.path);
    if (args?.kind === "parenthesized" && !args.isElided)
      session.report(suggestFeature(session, errors.malformedReturnTypeNotation(args), "return_type_notation"));
    session.stash(ty, errors.misplacedReturnTypeNotation(ty.span));
    Object.assign(ty, { kind: "error" });
  }

  private path(path: Path, qself: QualifiedSelf | undefined, place: ImplTraitPlace, isTrait: boolean): void {
    if (qself) this.within("paths", qself.ty);
    const { segments } = path;
    for (let index = 0; index < segments.length; index++) {
      const segment = segments[index];
      if (segment.args === undefined) continue;
      const isLast = index === segments.length - 1;
      if (segment.args.kind === "parenthesized" && (segment.args.isElided || !(isTrait && isLast))) {
        const meaning = this.meaningOf(path, index);
        if (meaning !== "error" && (meaning !== "trait" || segment.args.isElided)) this.forbidParentheses(segment);
      }
      const { args } = segment;
      if (args.kind === "angle") this.within(isLast ? place : "paths", args);
      else {
        for (const input of args.inputs) this.within("the parameters of `Fn` trait bounds", input);
        this.isInOpaque = place === "opaque";
        this.within(IN_FN_OUTPUT, args.output);
      }
    }
  }

  /** Reads `Vec(u8)` as `Vec<u8>`. */
  private forbidParentheses(owner: { args: GenericArgs | undefined }, word = errors.parenthesizedArguments): void {
    const { args } = owner;
    if (args?.kind !== "parenthesized") return;
    this.session.report(
      args.isElided
        ? errors.misplacedReturnTypeNotation(args.inputsSpan)
        : word(
            args.span,
            args.inputsSpan,
            args.inputs.map(({ span }) => span),
          ),
    );
    owner.args = { node: "genericArgs", kind: "angle", args: args.inputs, constraints: [], span: args.inputsSpan };
  }

  private constraint(constraint: Constraint): void {
    const { args, ident } = constraint;
    if (args?.kind === "parenthesized" && (args.isElided || /^\p{Ll}/u.test(ident.name)))
      decline(constraint.span, BOUND_ON_RETURN_TYPE);
    this.forbidParentheses(constraint, errors.parenthesizedConstraint);
    if (constraint.kind === "bound" && this.isInObjectType) {
      const mayUseImpl = this.place === "parameter" || this.place === "opaque";
      this.session.report(errors.boundInObjectType(constraint, mayUseImpl ? constraint.bounds.at(0)?.span : undefined));
      Object.assign(constraint, { kind: "equality", term: { node: "ty", kind: "error", span: constraint.span } });
    } else if (constraint.kind === "bound") this.forbidRelaxed(constraint.bounds, "constraint");
    forEachChild(constraint, this.visit);
  }
}
