/** Lints on patterns that can never match, that always do, or that bind a name where a variant was meant. */

import { somePattern } from "../../infer/syntax.js";
import type { Def } from "../../resolve/def.js";
import type { Arm, Node, Pat } from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/walk.js";
import { peelRefs } from "../../types/inspect.js";
import { ERROR_TY } from "../../types/make.js";
import * as errors from "../errors/patterns.js";
import type { BodyFlows } from "../flow/body.js";
import { isOpen } from "../inhabited.js";
import { similarConstant } from "../similar-constants.js";
import { Earlier } from "./earlier.js";
import { lintRangeEnds } from "./range-ends.js";
import { emptyVariantTests, testOf } from "./tests.js";
import { ANY, isUseful, type Test } from "./usefulness.js";

export function lintPatterns(flows: BodyFlows): void {
  const { lints } = flows.tcx.sess;
  const visit = (node: Node, parent: Node | undefined): void => {
    if (node.node === "item" || node.node === "ty" || node.node === "path") return;
    if (node.node === "pat") {
      lintVariantNames(flows, node, parent?.node === "arm" || (parent?.node === "expr" && parent.kind === "let"));
      return;
    }
    forEachChild(node, (child) => visit(child, node));
    if (node.node === "expr" && node.kind === "match" && lints.isEnabled("unreachable_patterns", node))
      lintArms(flows, node.arms);
    if (node.node === "expr" && node.kind === "match") lintRangeEnds(flows, node.arms);
    const form = refutableForm(node, parent);
    if (
      form === undefined ||
      !("pat" in node) ||
      isUseful([testOf(flows, node.pat), ...emptyVariantTests(flows, node.pat)], ANY)
    )
      return;
    const span =
      node.node === "stmt" && node.kind === "let" && node.init
        ? node.span.withHi(node.init.span.sourceCallSite.hi)
        : node.span;
    lints.report("irrefutable_let_patterns", node, () => errors.irrefutable(span, form));
  };
  visit(flows.value, undefined);
}

/** What a `let` is part of, if it stands alone where its pattern is meant to be able to fail. */
function refutableForm(node: Node, parent: Node | undefined): errors.RefutableForm | undefined {
  if (node.node === "stmt") return node.kind === "let" && node.otherwise !== undefined ? "letElse" : undefined;
  if (node.node !== "expr" || node.kind !== "let") return undefined;
  if (parent?.node === "arm") return "guard";
  return parent?.node === "expr" && (parent.kind === "if" || parent.kind === "while") ? parent.kind : undefined;
}

function lintVariantNames({ tcx, results }: BodyFlows, root: Pat, isRefutable: boolean): void {
  somePattern(root, (pat) => {
    if (pat.kind !== "ident" || pat.byRef || pat.mutable || pat.sub !== undefined || !results.bindingModes.has(pat))
      return false;
    const ty = peelRefs(results.nodeTypes.get(pat) ?? ERROR_TY);
    const variants = ty.kind === "adt" && ty.def.kind === "enum" ? ty.def.members : [];
    const variant = variants.find(({ name, flags }) => name === pat.ident.name && flags.shape === "unit");
    if (variant !== undefined && results.bindingModes.get(pat) === "move") {
      const word = () => errors.bindsVariantName(tcx, pat.span, variant, isRefutable || variants.length === 1);
      tcx.sess.lints.report("bindings_with_variant_name", pat, word);
    }
    return false;
  });
}

interface Tried {
  readonly pat: Pat;
  readonly test: Test;
}

function lintArms(flows: BodyFlows, arms: readonly Arm[]): void {
  const earlier = new Earlier<Tried>();
  const reportIfCovered = ({ pat, test }: Tried, siblings?: Earlier<Tried>): boolean => {
    const covering = [...earlier.intersecting(test), ...(siblings?.intersecting(test) ?? [])];
    if (
      isUseful(
        covering.map((each) => each.test),
        test,
      )
    )
      return false;
    flows.tcx.sess.lints.report("unreachable_patterns", pat, () => {
      const isCatchAll = covering.length === 1 && matchesAnything(flows, covering[0].pat);
      const meant = isCatchAll ? constantMeantBy(flows, covering[0].pat) : undefined;
      return errors.unreachablePattern(
        pat.span,
        covering.map((each) => each.pat.span),
        isCatchAll,
        meant,
      );
    });
    return true;
  };
  for (const { pat: whole, guard, span } of arms) {
    const pat = whole.kind === "ident" && whole.sub !== undefined ? whole.sub : whole;
    const ty = flows.results.nodeTypes.get(pat);
    if (
      ty?.kind === "never" ||
      (ty?.kind === "adt" && ty.def.kind === "enum" && ty.def.members.length === 0 && !isOpen(flows.tcx, ty.def))
    ) {
      flows.tcx.sess.lints.report("unreachable_patterns", pat, () =>
        errors.matchesNoValues(flows.tcx, pat.span, span, ty),
      );
      continue;
    }
    const tried = { pat, test: testOf(flows, pat) };
    if (reportIfCovered(tried)) continue;
    if (pat.kind === "or" && guard === undefined) {
      const siblings = new Earlier<Tried>();
      for (const each of pat.alternatives) {
        const alternative = { pat: each, test: testOf(flows, each) };
        if (!reportIfCovered(alternative, siblings)) siblings.add(alternative);
      }
    }
    if (guard === undefined) earlier.add(tried);
  }
}

function matchesAnything(flows: BodyFlows, pat: Pat): boolean {
  const isBlind = (test: Test): boolean =>
    test.kind === "any" || (test.kind === "variant" && test.count === 1 && test.fields.every(isBlind));
  return isBlind(testOf(flows, pat));
}

function constantMeantBy({ tcx, results }: BodyFlows, pat: Pat): Def | undefined {
  const ty = results.nodeTypes.get(pat);
  return pat.kind === "ident" && pat.sub === undefined && ty
    ? similarConstant(tcx, results.owner, pat.ident.name, ty)
    : undefined;
}
