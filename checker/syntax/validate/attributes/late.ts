/** The checks of attributes that rustc makes after lowering, just before type checking. */

import type { Session } from "../../../diagnostics/session.js";
import type { Attribute, CrateRoot, Item, ItemOf } from "../../ast.js";
import { findAttribute, hasAttribute, metaList } from "../../attributes.js";
import { LIBRARY_ATTRIBUTES } from "../../builtin-attributes.js";
import * as errors from "../../errors/attribute-checks.js";
import { misplacedOnUnimplemented } from "../../errors/attribute-hints.js";
import { checkDeclaredFeatures } from "../../features/declared.js";
import { requireFeature } from "../../features/gates.js";
import type { SyntaxHooks } from "../../hooks.js";
import { describeItem } from "../../item-kinds.js";
import { checkTargetFeatures } from "./codegen.js";
import { deferredOf } from "./deferred.js";
import { checkPlaceholders } from "./documentation.js";
import { checkReprTarget } from "./repr.js";
import type { Attributed } from "./targets.js";

export function checkAttributes(session: Session, crate: CrateRoot, hooks: readonly SyntaxHooks[]): void {
  const { bearers, lints } = deferredOf(session);
  // The crate's own come last.
  if (bearers.delete(crate)) bearers.set(crate, undefined);
  for (const [node, parent] of bearers) {
    for (const attr of node.attrs) checkAttribute(session, attr, node, parent);
    if (hasAttribute(node.attrs, "repr")) checkReprTarget(session, node, node.attrs);
  }
  for (const attr of crate.attrs) {
    if (attr.name !== "repr" && !LIBRARY_ATTRIBUTES.has(attr.name)) continue;
    const [first] = crate.items;
    const item = first && { span: "ident" in first ? first.ident.span : first.span, description: describeItem(first) };
    session.report(errors.notAtCrateLevel(attr, item));
  }
  checkDeclaredFeatures(session, crate, hooks);
  for (const lint of lints) session.lints.report(...lint);
}

function checkAttribute(session: Session, attr: Attribute, node: Attributed, parent: Item | undefined): void {
  const { name, span } = attr;
  const item = node.node === "item" ? node : undefined;
  if (item?.kind === "fn") checkOnFunction(session, attr, item, parent);
  switch (name) {
    case "allow":
    case "warn":
    case "deny":
    case "forbid":
    case "expect":
    case "feature":
      if (metaList(attr)?.every((each) => each.kind === "meta" && each.name === "reason"))
        session.lints.report("unused_attributes", node, () => errors.emptyList(attr));
      break;
    case "link":
      if (item?.kind !== "foreignMod" || item.abi.name === "Rust")
        session.lints.report("unused_attributes", node, () =>
          errors.linkOffExternBlock(span, item?.kind === "foreignMod" ? undefined : node.span),
        );
      break;
    case "deprecated":
      if (parent?.kind === "impl" && parent.trait)
        session.lints.report("unused_attributes", node, () => errors.deprecationWithoutEffect(span));
      break;
    case "diagnostic::on_unimplemented":
    case "rustc_on_unimplemented":
      if (item?.kind !== "trait")
        session.lints.report("misplaced_diagnostic_attributes", node, () => misplacedOnUnimplemented(span));
      else if (name !== "rustc_on_unimplemented") checkPlaceholders(session, attr, item);
      break;
    case "no_mangle":
      if (item && "ident" in item && /[^ -~]/.test(item.ident.name))
        session.report(errors.nonAsciiSymbol(item.headerSpan));
      break;
    case "track_caller":
      if (node.node === "expr" && node.kind === "closure") requireFeature(session, "closure_track_caller", span);
      break;
    case "stable":
    case "unstable":
      session.report(errors.stabilityOutsideLibrary(span));
      break;
    default:
  }
}

function checkOnFunction(session: Session, attr: Attribute, item: ItemOf<"fn">, parent: Item | undefined): void {
  const { name, span } = attr;
  const { abi = parent?.kind === "foreignMod" ? parent.abi : undefined, safety } = item.sig.header;
  if (name === "track_caller" && abi && abi.name !== "Rust") session.report(errors.trackedForeignCaller(span));
  if (name !== "target_feature") return;
  checkTargetFeatures(session, attr);
  const inline = findAttribute(item.attrs, "inline");
  if (inline && metaList(inline)?.some((each) => each.kind === "meta" && each.name === "always")) {
    requireFeature(session, "target_feature_inline_always", inline.span);
  }
  const isInTrait = parent?.kind === "trait" || (parent?.kind === "impl" && parent.trait !== undefined);
  if (isInTrait && safety === undefined) session.report(errors.targetFeatureOnSafeMethod(span, item.headerSpan));
}
