/** The wording for `&`, `ref` or `mut` within a pattern that borrows implicitly. */

import type { Diagnostic, Edit } from "../../diagnostics/diagnostic.js";
import { error, MultiSpan } from "../../diagnostics/diagnostic.js";
import { agree, list, plural } from "../../diagnostics/wording.js";
import type { Span } from "../../source/span.js";
import type { Pat } from "../../syntax/ast.js";
import type { ExplicitPart } from "../pat/implicit-borrows.js";
import type { BodyResults } from "../results.js";
import { insertBefore } from "../suggest/common.js";
import { subpatternsOf } from "../syntax.js";

const ACTIONS = { ref: "explicitly borrow", mut: "mutably bind by value", deref: "explicitly dereference" };

function formOf({ pat }: ExplicitPart): keyof typeof ACTIONS {
  return pat.kind === "ref" ? "deref" : pat.byRef ? "ref" : "mut";
}

/** With the space after it. */
function prefixOf({ pat }: ExplicitPart): Span {
  return pat.span.until((pat.kind === "ref" ? pat.pat : pat.ident).span);
}

export function explicitWithinBorrow(results: BodyResults, whole: Pat, parts: readonly ExplicitPart[]): Diagnostic {
  const has = (form: keyof typeof ACTIONS): boolean => parts.some((part) => formOf(part) === form);
  const modifiers =
    has("mut") && has("ref")
      ? ["write explicit binding modifiers"]
      : (["mut", "ref"] as const).filter(has).map((form) => ACTIONS[form]);
  const actions = has("deref") ? [...modifiers, ACTIONS.deref] : modifiers;
  const spans = parts
    .map(prefixOf)
    .map((span) => span.withHi(span.lo + (span.snippet ?? "").replace(/[\s(]+$/, "").length));
  const diagnostic = error(spans, `cannot ${list(actions, "or")} within an implicitly-borrowing pattern`);
  for (const [index, { pat }] of parts.entries()) {
    const what =
      pat.kind === "ref"
        ? "reference pattern"
        : pat.byRef
          ? "explicit `ref` binding modifier"
          : "`mut` binding modifier";
    diagnostic.label(
      spans[index],
      pat.span.fromExpansion ? "occurs within macro expansion" : `${what} not allowed when implicitly borrowing`,
    );
  }
  diagnostic.note("for more information, see <https://doc.rust-lang.org/reference/patterns.html#binding-modes>");
  for (const { pat, isMutable } of [...new Set(parts.map(({ origin }) => origin))].reverse()) {
    if (pat.span.fromExpansion) continue;
    const place = new MultiSpan(pat.span).label(
      pat.span,
      `this non-reference pattern matches on a reference type \`&${isMutable ? "mut " : ""}_\``,
    );
    diagnostic.note("matching on a reference type with a non-reference pattern implicitly borrows the contents", place);
  }
  if (parts.every(({ pat, origin }) => pat.kind === "ident" && pat.byRef && pat.mutable === origin.isMutable)) {
    return diagnostic.suggestEdits(
      `remove the unnecessary binding modifier${plural(parts.length)}`,
      parts.map((part) => ({ span: prefixOf(part), text: "" })),
      "MachineApplicable",
    );
  }
  return suggestSpellingOut(results, diagnostic, whole);
}

function suggestSpellingOut({ peeledRefs, bindingModes }: BodyResults, diagnostic: Diagnostic, whole: Pat): Diagnostic {
  const edits: Edit[] = [];
  let [references, bindings] = [0, 0];
  const visit = (pat: Pat): void => {
    const peeled = peeledRefs.get(pat) ?? [];
    const mode = pat.kind === "ident" && !pat.byRef ? (bindingModes.get(pat) ?? "move") : "move";
    references += peeled.length;
    if (peeled.length > 0)
      edits.push(insertBefore(pat, peeled.map((ty) => (ty.kind === "ref" && ty.isMutable ? "&mut " : "&")).join("")));
    if (mode !== "move") {
      bindings++;
      edits.push(insertBefore(pat, mode === "ref" ? "ref " : "ref mut "));
    }
    for (const sub of subpatternsOf(pat)) visit(sub);
  };
  visit(whole);
  const matching = agree(
    references,
    "the reference with a reference pattern",
    "these references with reference patterns",
  );
  const borrowing =
    bindings === 0
      ? ""
      : ` and borrow explicitly using ${agree(bindings, "a variable binding mode", "variable binding modes")}`;
  return diagnostic.suggestEdits(
    `match on ${matching}${borrowing || " to avoid implicitly borrowing"}`,
    edits,
    "MachineApplicable",
  );
}
