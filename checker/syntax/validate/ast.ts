/** The checks that need no names: what the grammar lets through, but the language does not allow. */

import type { Session } from "../../diagnostics/session.js";
import type { Span } from "../../source/span.js";
import type { CrateRoot, GenericArgs, GenericBound, Item, Node, TyNode } from "../ast.js";
import { hasAttribute } from "../attributes.js";
import * as errors from "../errors/validation.js";
import { enabledHooks, type SyntaxHooks } from "../hooks.js";
import { forEachArguments, forEachChild } from "../walk.js";
import type { Attributed } from "./attributes/targets.js";
import { validateGenerics } from "./generics.js";
import { checkNoPatterns, checkParameters, validateItem } from "./items.js";
import { Concern, concernOf, type Survey, surveyOf } from "./survey.js";

export function validateAst(session: Session, crate: CrateRoot, hooks: readonly SyntaxHooks[]): void {
  new Validator(session, enabledHooks(session, hooks), surveyOf(session)).visit(crate);
  for (const item of crate.items) {
    if (
      item.kind !== "mod" ||
      item.isInline ||
      !/^(lib|main)$/.test(item.ident.name) ||
      hasAttribute(item.attrs, "path")
    )
      continue;
    session.lints.buffer("special_module_name", undefined, () => errors.specialModuleName(item.span, item.ident.name));
  }
}

class Validator {
  private parent: Item | undefined;
  /** The `impl Trait` that the node is among the arguments of. */
  private outerImplTrait: Span | undefined;

  constructor(
    private readonly session: Session,
    private readonly hooks: readonly SyntaxHooks[],
    private readonly survey: Survey,
  ) {}

  readonly visit = (node: Node): void => {
    const { session, parent, outerImplTrait } = this;
    if (node.node === "path") {
      forEachArguments(node, this.visit);
      return;
    }
    const { attrs } = node as Partial<Attributed>;
    if (node.node === "ty" || node.node === "expr") {
      if (node.kind === "path" && node.qself === undefined && !attrs?.length) {
        forEachArguments(node.path, this.visit);
        return;
      }
    }
    let concern = concernOf(node);
    if (attrs !== undefined && attrs.length > 0) concern |= node.node === "item" ? Concern.gates : Concern.both;
    if (concern !== Concern.none) this.note(node, concern);
    switch (node.node) {
      case "item":
        this.item(node);
        break;
      case "ty":
        this.type(node);
        break;
      case "generics":
        if (node.params.length === 0 && node.predicates.length === 0) return;
        validateGenerics(session, node);
        break;
      case "expr":
        if (node.kind === "closure") checkParameters(session, node.decl, false);
        break;
      case "genericParam":
      case "wherePredicate":
      case "constraint":
        if ("bounds" in node) this.forbidCaptures(node.bounds, "bounds");
        break;
      default:
    }
    if (outerImplTrait !== undefined && node.node === "genericArgs") this.argumentsOfImplTrait(node, outerImplTrait);
    else forEachChild(node, this.visit);
    this.parent = parent;
    this.outerImplTrait = outerImplTrait;
  };

  private note(node: Node, concern: number): void {
    const { survey, parent } = this;
    if (concern & Concern.gates) survey.gateCandidates.push({ node, parent });
    if (concern & Concern.lowering && parent) survey.intricate.add(parent);
  }

  /** `impl Iterator<Item = impl Copy>` and `impl Fn() -> impl Copy` do not count as nested. */
  private argumentsOfImplTrait(args: GenericArgs, outer: Span): void {
    forEachChild(args, (child) => {
      const isOutput = child.node === "constraint" || (args.kind === "parenthesized" && child === args.output);
      this.outerImplTrait = isOutput ? undefined : outer;
      this.visit(child);
    });
  }

  private item(item: Item): void {
    const { session, hooks } = this;
    const isMember = (this.parent && "items" in this.parent && this.parent.kind !== "mod") === true;
    const placed = { item, parent: isMember ? this.parent : undefined };
    for (const hook of hooks) hook.validateItem?.(session, placed);
    validateItem(session, placed, (extension) => hooks.some((hook) => hook.permits?.(session, extension, placed)));
    if ("bounds" in item) this.forbidCaptures(item.bounds, item.kind === "trait" ? "supertrait bounds" : "bounds");
    this.parent = item;
    this.outerImplTrait = undefined;
  }

  private forbidCaptures(bounds: readonly GenericBound[], place: string): void {
    for (const { kind, span } of bounds) if (kind === "use") this.session.report(errors.misplacedCaptures(span, place));
  }

  private type(ty: TyNode): void {
    const { session } = this;
    if (ty.kind === "fnPtr") {
      const { abi } = ty.header;
      checkParameters(session, ty.decl, false);
      checkNoPatterns(session, ty.decl, "pointer", ty);
      if (abi && !abi.nameSpan) session.lints.buffer("missing_abi", ty, () => errors.missingAbi(abi.span));
    } else if (ty.kind === "traitObject") {
      const second = ty.bounds.filter(({ kind }) => kind === "outlives").at(1);
      if (second) session.report(errors.secondObjectLifetime(second.span));
      this.forbidCaptures(ty.bounds, "`dyn` trait object bounds");
    } else if (ty.kind === "implTrait") {
      if (this.outerImplTrait) session.report(errors.nestedImplTrait(ty.span, this.outerImplTrait));
      if (!ty.bounds.some(({ kind }) => kind === "trait")) session.report(errors.implWithoutTrait(ty.span));
      const [first, second] = ty.bounds.filter(({ kind }) => kind === "use");
      if (second) session.report(errors.secondCaptures(first.span, second.span));
      this.outerImplTrait = ty.span;
    }
  }
}
