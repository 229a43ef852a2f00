/** E0658: unstable syntax without its gate. */

import { error } from "../../diagnostics/diagnostic.js";
import { explainGate } from "../../diagnostics/gates.js";
import type { Session } from "../../diagnostics/session.js";
import { decline } from "../../diagnostics/stop.js";
import type { Attribute, GenericParam, Item, Node, TyNode } from "../ast.js";
import { listedItems } from "../attributes.js";
import { GATED_ATTRIBUTES, isInertAttribute } from "../builtin-attributes.js";
import { procMacroOutsideItsCrate } from "../errors/attribute-checks.js";
import * as errors from "../errors/features.js";
import { featureError, gateOrder, isAllowed, requireFeature } from "../features/gates.js";
import { gatedSyntaxOf } from "../gated-syntax.js";
import { enabledHooks, type SyntaxHooks } from "../hooks.js";
import { wordSet } from "../token-classes.js";
import { walk } from "../walk.js";
import { surveyOf } from "./survey.js";

/** rustc reports these where the tree has them, and only warns of one that `cfg` removed. */
const GATED_IN_THE_TREE = wordSet("box_patterns trait_alias auto_traits");
const MODELLED_INTERNAL_ATTRIBUTES = wordSet(
  `rustc_dump_vtable rustc_on_unimplemented rustc_dummy rustc_specialization_trait rustc_unsafe_specialization_marker
  rustc_coinductive rustc_reservation_impl`,
);

export function checkFeatureGates(session: Session, hooks: readonly SyntaxHooks[]): void {
  checkNotedSyntax(session, hooks);
  const checker = new GateChecker(session, enabledHooks(session, hooks));
  for (const { node, parent } of surveyOf(session).gateCandidates) checker.check(node, parent);
}

function checkNotedSyntax(session: Session, hooks: readonly SyntaxHooks[]): void {
  const rank = (feature: string) => gateOrder(feature) >>> 0;
  for (const { feature, span } of gatedSyntaxOf(session).toSorted((a, b) => rank(a.feature) - rank(b.feature))) {
    if (GATED_IN_THE_TREE.has(feature) || isAllowed(session, feature, span)) continue;
    const proposal = hooks.find(({ gate }) => gate === feature);
    if (proposal)
      session.report(
        explainGate(session, error(span, proposal.gatedMessage ?? feature, "E0658"), feature, proposal.issue),
      );
    else if (feature === "negative_bounds") session.report(errors.negativeBound(span));
    else session.report(errors.helpWithGate(featureError(session, feature, span), feature));
  }
}

class GateChecker {
  /** The return type of the signature being visited, where `!` is stable. */
  private readonly outputs = new Set<TyNode>();

  constructor(
    private readonly session: Session,
    private readonly hooks: readonly SyntaxHooks[],
  ) {}

  /** `parent` is the innermost item around the node. */
  check(node: Node, parent: Item | undefined): void {
    if (node.node === "item") this.item(node, parent);
    else this.other(node);
    if ("attrs" in node) for (const attr of node.attrs) if (!attr.isDocComment) this.attribute(attr);
  }

  private other(node: Node): void {
    const { session } = this;
    if (node.node === "ty") {
      if (node.kind === "never" && !this.outputs.has(node)) requireFeature(session, "never_type", node.span);
      else if (node.kind === "fnPtr") {
        this.allowNever(node.decl.output);
        this.binder(node.binder);
      }
    } else if (node.node === "expr") {
      if (node.kind === "closure") this.allowNever(node.decl.output);
      const suffix = node.kind === "literal" && node.literal.kind === "float" ? node.literal.suffix : undefined;
      if (suffix === "f16" || suffix === "f128") requireFeature(session, suffix, node.span);
    } else if (node.node === "pat") {
      if (node.kind === "box") requireFeature(session, "box_patterns", node.span);
      for (const element of node.kind === "slice" ? node.elements : []) {
        const inner = element.kind === "ident" ? element.sub : element;
        if (inner?.kind === "range" && inner.end === undefined)
          requireFeature(session, "half_open_range_patterns_in_slices", element.span);
      }
    } else if ("binder" in node) this.binder(node.binder);
  }

  private allowNever(output: TyNode | undefined): void {
    if (output?.kind === "never") this.outputs.add(output);
  }

  private binder(params: readonly GenericParam[]): void {
    if (params.length === 0) return;
    const others = params.flatMap(({ kind, ident }) => (kind === "lifetime" ? [] : [ident.span]));
    if (others.length > 0) this.session.report(featureError(this.session, "non_lifetime_binders", others));
    for (const { bounds } of params) {
      if (bounds.length > 0) this.session.report(errors.boundsOnBinder(bounds.map(({ span }) => span)));
    }
  }

  private attribute(attr: Attribute): void {
    const { session } = this;
    const gate = GATED_ATTRIBUTES.get(attr.name);
    if (gate) requireFeature(session, gate.feature, attr.span, gate.message ?? errors.experimentalAttribute(attr.name));
    if (attr.name === "naked") decline(attr.span, "naked functions");
    if (gate || !attr.name.startsWith("rustc_") || !isInertAttribute(attr)) return;
    if (!session.hasFeature("rustc_attrs")) session.report(errors.internalAttribute(attr));
    else if (!MODELLED_INTERNAL_ATTRIBUTES.has(attr.name)) decline(attr.span, `the attribute \`#[${attr.name}]\``);
  }

  private item(item: Item, parent: Item | undefined): void {
    const { session } = this;
    if (item.kind === "impl" && item.negativeSpan && item.trait) {
      requireFeature(session, "negative_impls", item.negativeSpan.to(item.trait.span));
    } else if (item.kind === "trait" && item.isAuto) requireFeature(session, "auto_traits", item.span);
    else if (item.kind === "traitAlias") requireFeature(session, "trait_alias", item.span);
    else if (item.kind === "typeAlias") this.typeAlias(item, item.ty, parent);
    else if (item.kind === "struct") {
      for (const attr of item.attrs) {
        if (listedItems([attr], "repr").some(({ name }) => name === "simd"))
          requireFeature(session, "repr_simd", attr.span);
      }
    } else if (item.kind === "fn") {
      const { params, output } = item.sig.decl;
      const macro = item.attrs.find(({ name }) => name.startsWith("proc_macro"));
      if (macro && !session.crateTypes.includes("proc-macro")) session.report(procMacroOutsideItsCrate(macro));
      this.allowNever(output);
      if (params.at(-1)?.ty.kind === "cVariadic" && parent?.kind !== "foreignMod")
        requireFeature(session, "c_variadic", item.span);
    }
    const isMember = parent?.kind === "impl" || parent?.kind === "trait";
    if (
      item.defaultSpan &&
      (isMember || item.kind === "impl") &&
      !(item.kind === "fn" && session.hasFeature("min_specialization"))
    ) {
      requireFeature(session, "specialization", item.span);
    }
  }

  private typeAlias(item: Item, ty: TyNode | undefined, parent: Item | undefined): void {
    const { session } = this;
    if (parent?.kind === "foreignMod") requireFeature(session, "extern_types", item.span);
    if (ty === undefined) return;
    if (
      parent?.kind === "trait" &&
      !this.hooks.some((hook) => hook.permits?.(session, "typeDefault", { item, parent }))
    ) {
      requireFeature(session, "associated_type_defaults", item.span);
    }
    const feature =
      parent?.kind === "trait" || parent?.kind === "impl" ? "impl_trait_in_assoc_type" : "type_alias_impl_trait";
    walk(ty, (node) => {
      if (node.node === "ty" && node.kind === "implTrait") requireFeature(session, feature, node.span);
      return node.node !== "anonConst";
    });
  }
}
