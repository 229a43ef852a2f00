/** Lints on patterns that can never match, that always do, or that bind a name where a variant was meant. */

import { somePattern } from "../../infer/syntax.js";
import type { Def } from "../../resolve/def.js";
import type { Arm, Node, Pat } from "../../syntax/ast.js";
import { forEachChild } from "../../syntax/walk.js";
import { peelRefs } from "../../types/inspect.js";
import { ERROR_TY } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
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
      isUseful([testOf(flows, node.pat), ...emptyVariantTests(flows, node.pat)], ANY, node.pat.span)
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

/** The earlier patterns that between them match all that the test does, if they do. */
function coverOf({ pat, test }: Tried, earlier: Earlier<Tried>): Tried[] | undefined {
  const covering = earlier.intersecting(test);
  const tests = covering.map((each) => each.test);
  return isUseful(tests, test, pat.span) ? undefined : covering;
}

function reportCovered(flows: BodyFlows, pat: Pat, covering: readonly Tried[]): void {
  flows.tcx.sess.lints.report("unreachable_patterns", pat, () => {
    const isCatchAll = covering.length === 1 && matchesAnything(flows, covering[0].pat);
    const meant = isCatchAll ? constantMeantBy(flows, covering[0].pat) : undefined;
    const spans = covering.map((each) => each.pat.span);
    return errors.unreachablePattern(pat.span, spans, isCatchAll, meant);
  });
}

function hasNoValues({ tcx }: BodyFlows, ty: Ty): boolean {
  if (ty.kind !== "adt") return ty.kind === "never";
  return ty.def.kind === "enum" && ty.def.members.length === 0 && !isOpen(tcx, ty.def);
}

/** As in rustc, an arm is blamed on earlier arms, an alternative on earlier alternatives, and alternatives come first. */
function lintArms(flows: BodyFlows, arms: readonly Arm[]): void {
  const { tcx, results } = flows;
  const [earlierArms, earlierAlternatives] = [new Earlier<Tried>(), new Earlier<Tried>()];
  const unreachable: [Pat, Tried[]][] = [];
  for (const { pat: whole, guard, span } of arms) {
    const pat = whole.kind === "ident" && whole.sub !== undefined ? whole.sub : whole;
    const ty = results.nodeTypes.get(pat);
    if (ty !== undefined && hasNoValues(flows, ty)) {
      tcx.sess.lints.report("unreachable_patterns", pat, () => errors.matchesNoValues(tcx, pat.span, span, ty));
      continue;
    }
    const tried = { pat, test: testOf(flows, pat) };
    const covering = coverOf(tried, earlierArms);
    if (covering !== undefined) unreachable.push([pat, covering]);
    if (covering !== undefined || guard !== undefined) continue;
    earlierArms.add(tried);
    if (pat.kind !== "or") earlierAlternatives.add(tried);
    for (const each of pat.kind === "or" ? pat.alternatives : []) {
      const alternative = { pat: each, test: testOf(flows, each) };
      const coveringPart = coverOf(alternative, earlierAlternatives);
      if (coveringPart === undefined) earlierAlternatives.add(alternative);
      else reportCovered(flows, each, coveringPart);
    }
  }
  for (const [pat, covering] of unreachable) reportCovered(flows, pat, covering);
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
