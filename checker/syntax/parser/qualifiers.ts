/** What may stand between an item's visibility and its keyword: `default`, `final` and `impl(..)`. */

import type { Span } from "../../source/span.js";
import type { ImplRestriction, Item } from "../ast.js";
import { finalWithRestriction, restrictionWithoutIn } from "../errors/proposals.js";
import { pathNames } from "../paths.js";
import { isKeyword, wordSet } from "../token-classes.js";
import { atModuleRestriction } from "./attributes.js";
import type { Parser } from "./parser.js";
import { parsePath } from "./paths.js";

export interface Qualifiers {
  defaultSpan: Span | undefined;
  finalSpan: Span | undefined;
  restriction: ImplRestriction | undefined;
}

export const UNQUALIFIED: Readonly<Qualifiers> = {
  defaultSpan: undefined,
  finalSpan: undefined,
  restriction: undefined,
};

/** The kinds of item that the grammar lets be `default` or `final`. */
export const TAKES_QUALIFIERS: readonly Item["kind"][] = ["fn", "const", "typeAlias", "impl"];

const FOLLOWS_RESTRICTION = wordSet(
  "fn const async unsafe safe extern type trait auto final default static struct enum overlappable",
);

/** Tells `impl(crate) fn` and `impl() fn` from `impl (crate::Type) {}` and `impl () {}` by what follows. */
function atRestriction(p: Parser): boolean {
  if (!p.isKeyword("impl") || p.peek().kind !== "(") return false;
  const { extent } = p.peek();
  const after = p.peek(extent + 2);
  return after.kind === "ident" && FOLLOWS_RESTRICTION.has(after.text);
}

/** `impl(..)`. The empty one gives only its span. */
export function parseRestriction(p: Parser): ImplRestriction | Span {
  const start = p.span;
  p.expectKeyword("impl");
  const isWellFormed = atModuleRestriction(p, 0);
  p.expect("(");
  if (p.eat(")")) return p.from(start);
  const isUnsafe = p.eatKeyword("unsafe");
  const hasIn = !isUnsafe && p.eatKeyword("in");
  const path = isUnsafe ? undefined : parsePath(p, "mod");
  p.expect(")");
  if (path && !isWellFormed) p.report(restrictionWithoutIn(path.span, pathNames(path)));
  const span = p.from(start);
  return path ? { kind: "module", path, hasIn, span } : { kind: "unsafe", span };
}

export function parseQualifiers(p: Parser): Qualifiers {
  const qualifiers: Qualifiers = { ...UNQUALIFIED };
  if (p.checkKeyword("default") && p.peek().kind === "ident" && p.peek().text !== "as") {
    qualifiers.defaultSpan = p.bump().span;
    return qualifiers;
  }
  for (;;) {
    if (qualifiers.finalSpan === undefined && p.eatKeyword("final")) {
      qualifiers.finalSpan = p.previousSpan;
      p.gate("final_associated_functions", p.previousSpan);
    } else if (qualifiers.restriction === undefined && atRestriction(p)) {
      const restriction = parseRestriction(p);
      if ("kind" in restriction) qualifiers.restriction = restriction;
      else if (qualifiers.finalSpan) p.report(finalWithRestriction(qualifiers.finalSpan, restriction));
      else qualifiers.finalSpan = restriction;
      const isOnTrait = [0, 1, 2].some((offset) => isKeyword(p.peek(offset), "trait")) && "kind" in restriction;
      p.gate(
        isOnTrait ? "impl_restriction" : "method_impl_restriction",
        "kind" in restriction ? restriction.span : restriction,
      );
    } else return qualifiers;
  }
}
