/** Rewrites each draft attribute into the form that it stands for, which then needs its own gate as if written out. */
import type { Session } from "../../diagnostics/session.js";
import type { Attribute, Item } from "../../syntax/ast.js";
import { inappropriateQualifier } from "../../syntax/errors/items.js";
import { malformedRestrict, spellingWithArguments } from "../../syntax/errors/proposals.js";
import { gatedSyntaxOf } from "../../syntax/gated-syntax.js";
import type { SyntaxHooks } from "../../syntax/hooks.js";
import { describeItemWithArticle } from "../../syntax/item-kinds.js";
import { createParser } from "../../syntax/parse.js";
import { parseRestriction, TAKES_QUALIFIERS } from "../../syntax/parser/qualifiers.js";
import { pathOf } from "../../syntax/paths.js";

const GATE = "draft_spellings";
const FINAL = ["final", "inherent", "no_override"];
const MARKER = ["impls_may_overlap", "allow_overlapping_impls", "may_overlap", "overlappable", "incoherent"];

function makeFinal(session: Session, attr: Attribute, item: Item): void {
  const { span } = attr;
  if (attr.args.kind !== "empty" && attr.name !== "restrict") session.report(spellingWithArguments(attr));
  if (TAKES_QUALIFIERS.includes(item.kind)) item.finalSpan ??= span;
  else session.report(inappropriateQualifier(span, "final", describeItemWithArticle(item)));
}

function restrict(session: Session, attr: Attribute, item: Item): void {
  const p = createParser(session, attr.args.kind === "delimited" ? attr.args.tokens : []);
  const restriction = p.speculate(parseRestriction);
  if (restriction === undefined || !p.is("eof")) {
    session.report(malformedRestrict(attr.span));
    return;
  }
  gatedSyntaxOf(session).push({
    feature: item.kind === "trait" ? "impl_restriction" : "method_impl_restriction",
    span: attr.span,
  });
  if ("kind" in restriction) item.restriction = restriction;
  else makeFinal(session, attr, item);
}

export const syntax: SyntaxHooks = {
  gate: GATE,
  gatedMessage: "draft spellings of `final` and `#[marker]` are experimental",
  // No macro can be called `final`, so that spelling is recognized even without the gate.
  claimsAttribute: (session, { name }) =>
    name === "final" ||
    (session.hasFeature(GATE) && (FINAL.includes(name) || MARKER.includes(name) || name === "restrict")),
  rewriteAttribute(session, attr, item) {
    const { name, span, path } = attr;
    if (name === "restrict") restrict(session, attr, item);
    else if (MARKER.includes(name))
      item.attrs.push({ ...attr, name: "marker", path: pathOf({ name: "marker", span: path.span }) });
    else {
      gatedSyntaxOf(session).push({ feature: session.hasFeature(GATE) ? "final_associated_functions" : GATE, span });
      makeFinal(session, attr, item);
    }
  },
};
