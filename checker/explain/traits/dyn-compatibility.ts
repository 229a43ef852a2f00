/** E0038: why a trait cannot be made into a `dyn` type, and what to do instead. */

import { type Diagnostic, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import { type Def, describeDef } from "../../resolve/def.js";
import type { DynViolation, MethodViolation } from "../../solve/index.js";
import { assertNever } from "../../source/assert.js";
import type { Span } from "../../source/span.js";
import type { ItemOf, TyNode } from "../../syntax/ast.js";
import { Has } from "../../types/intern.js";
import { FULL_PATHS, printDefPath, printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import { whereClauseTail } from "../generics-syntax.js";
import { fnItemOf } from "../syntax.js";

/** With more implementors than this, an enum of them is no use. */
const MOST_IMPLS_LISTED = 9;

const METHOD_REASONS: Readonly<Record<MethodViolation, (name: string) => string>> = {
  staticMethod: (name) => `associated function \`${name}\` has no \`self\` parameter`,
  referencesSelfInput: (name) => `method \`${name}\` references the \`Self\` type in this parameter`,
  referencesSelfOutput: (name) => `method \`${name}\` references the \`Self\` type in its return type`,
  referencesImplTrait: (name) => `method \`${name}\` references an \`impl Trait\` type in its return type`,
  asyncFn: (name) => `method \`${name}\` is \`async\``,
  variadic: (name) => `method \`${name}\` is C-variadic`,
  generic: (name) => `method \`${name}\` has generic type parameters`,
  undispatchableReceiver: (name) => `method \`${name}\`'s \`self\` parameter cannot be dispatched on`,
  whereClauseReferencesSelf: (name) => `method \`${name}\` references the \`Self\` type in its \`where\` clause`,
};

function spansOf(violation: DynViolation): Span[] {
  return ("spans" in violation ? violation.spans : [violation.span]).filter(({ isDummy }) => !isDummy);
}

function describeViolation(violation: DynViolation): string {
  const hasPlace = spansOf(violation).length > 0;
  switch (violation.kind) {
    case "sizedSelf":
      return "it requires `Self: Sized`";
    case "explicit":
      return "it opted out of dyn-compatibility";
    case "supertraitSelf":
      return hasPlace
        ? "it uses `Self` as a type parameter"
        : "it cannot use `Self` as a type parameter in a supertrait or `where`-clause";
    case "method": {
      const reason = METHOD_REASONS[violation.code](violation.item.name);
      return hasPlace && violation.span.file.hasText
        ? reason
        : reason.replace("in this parameter", "in its parameters");
    }
    case "assocConst":
      return `it contains associated const \`${violation.item.name}\``;
    case "genericAssocTy":
      return `it contains generic associated type \`${violation.item.name}\``;
    default:
      return assertNever(violation);
  }
}

export function dynIncompatibleError(
  tcx: Tcx,
  span: Span,
  trait: Def,
  violations: readonly DynViolation[],
  ty?: TyNode,
): Diagnostic {
  const name = printDefPath(tcx, trait);
  const diagnostic = error(span, `the ${describeDef(trait)} \`${name}\` is not dyn compatible`, "E0038");
  diagnostic.label(span, `\`${name}\` is not dyn compatible`);
  if (ty !== undefined) suggestOpaque(tcx, diagnostic, ty);

  const isLocal = tcx.isLocal(trait);
  const labels: { span: Span; text: string }[] = [];
  const described = new Set<string>();
  for (const violation of violations) {
    const spans = spansOf(violation);
    const reason = describeViolation(violation);
    const key = `${reason} ${spans.map(({ lo }) => lo)}`;
    if (described.has(key)) continue;
    described.add(key);
    if (violation.kind === "sizedSelf") described.add(`${reason} `);
    const text =
      !isLocal || spans.length === 0 ? `the trait is not dyn compatible because ${reason}` : `...because ${reason}`;
    if (spans.length === 0) diagnostic.note(text);
    labels.push(...spans.map((each) => ({ span: each, text })));
  }
  const reasons = new MultiSpan(labels.map((label) => label.span));
  if (isLocal && labels.length > 0) reasons.label(trait.nameSpan, "this trait is not dyn compatible...");
  for (const label of labels) reasons.label(label.span, label.text);
  diagnostic.note(
    "for a trait to be dyn compatible it needs to allow building a vtable\n" +
      "for more information, visit <https://doc.rust-lang.org/reference/items/traits.html#dyn-compatibility>",
    reasons,
  );
  if (isLocal) suggestChangesToTrait(diagnostic, violations);
  suggestImplementors(tcx, diagnostic, trait, name);
  return diagnostic;
}

const WITHIN_SIGNATURE_TYPE = ["ty", "param", "path", "segment", "genericArgs"];

/** Only a function's signature may have `impl Trait`. */
function suggestOpaque({ resolutions }: Tcx, diagnostic: Diagnostic, ty: TyNode): void {
  let parent = resolutions.parentOf(ty);
  while (parent !== undefined && WITHIN_SIGNATURE_TYPE.includes(parent.node)) parent = resolutions.parentOf(parent);
  if (parent?.node !== "item" || parent.kind !== "fn") return;
  const keyword = ty.kind === "traitObject" ? ty.span.until(ty.bounds[0].span) : ty.span.shrinkToLo();
  diagnostic.suggest(keyword, "consider using an opaque type instead", "impl ", "MaybeIncorrect", "verbose");
}

// biome-ignore format: a table
/** rustc sorts names as it first meets them, and it meets those that it has a use for before any source. These are the likely ones. */
const NAMES_MET_FIRST = [
  "default", "C", "Item", "Output", "Target", "Type", "add", "as_ref", "call", "clone", "cmp", "convert", "copy", "deref",
  "drop", "eq", "f", "fmt", "from", "hash", "index", "item", "iter", "len", "load", "map", "mul", "name", "new", "next",
  "show", "size", "store", "sub", "test", "unit", "update", "value",
];

function rankOfName({ name, nameSpan }: Def): number {
  const known = NAMES_MET_FIRST.indexOf(name);
  return known === -1 ? NAMES_MET_FIRST.length + nameSpan.lo : known;
}

function suggestChangesToTrait(diagnostic: Diagnostic, violations: readonly DynViolation[]): void {
  const ofItems = violations.filter((each) => "item" in each).sort((a, b) => rankOfName(a.item) - rankOfName(b.item));
  const codeOf = (violation: DynViolation): MethodViolation | undefined =>
    violation.kind === "method" ? violation.code : undefined;
  const movable = new Set<string>();
  for (const violation of ofItems) {
    const fn = fnItemOf(violation.item);
    if (fn !== undefined && codeOf(violation) === "staticMethod") suggestReceiverOrSized(diagnostic, fn);
    else if (fn === undefined || codeOf(violation) !== "undispatchableReceiver") movable.add(violation.item.name);
  }
  for (const { item, span } of ofItems.filter(
    (each) => codeOf(each) === "undispatchableReceiver" && fnItemOf(each.item),
  )) {
    diagnostic.suggest(
      span,
      `consider changing method \`${item.name}\`'s \`self\` parameter to be \`&self\``,
      "&Self",
      "MachineApplicable",
    );
  }
  for (const name of movable) diagnostic.help(`consider moving \`${name}\` to another trait`);
}

function suggestReceiverOrSized(diagnostic: Diagnostic, { ident: { name }, sig, generics }: ItemOf<"fn">): void {
  const afterName = sig.span.withLo(generics.span.hi);
  const inside = afterName.withLo(afterName.lo + (afterName.snippet?.indexOf("(") ?? 0) + 1).shrinkToLo();
  const receiver = { span: inside, text: sig.decl.params.length === 0 ? "&self" : "&self, " };
  const { span, lead } = whereClauseTail(generics);
  diagnostic
    .suggestEdits(
      `consider turning \`${name}\` into a method by giving it a \`&self\` argument`,
      [receiver],
      "MaybeIncorrect",
    )
    .suggestEdits(
      `alternatively, consider constraining \`${name}\` so it does not apply to trait objects`,
      [{ span, text: `${lead} Self: Sized` }],
      "MaybeIncorrect",
    );
}

function suggestImplementors(tcx: Tcx, diagnostic: Diagnostic, trait: Def, name: string): void {
  if (tcx.blanketImplsOf(trait).length > 0) return;
  const types = tcx.allImplsOf(trait).map((impl) => tcx.typeOf(impl));
  const fitsInEnum = ({ kind, flags }: Ty): boolean =>
    kind !== "dyn" && kind !== "str" && kind !== "slice" && (flags & (Has.param | Has.earlyRegion)) === 0;
  if (!types.every(fitsInEnum)) return;
  if (types.length === 0 || types.length > MOST_IMPLS_LISTED) return;
  const names = types.map((ty) => printTerm(tcx, ty, FULL_PATHS));
  const isOpen = tcx.isLocal(trait) && tcx.resolutions.effectiveVisibilityOf(trait).reexported === "public";
  if (types.length === 1) {
    const scope = isOpen ? " within this crate" : "";
    diagnostic.help(`only type \`${names[0]}\` implements \`${name}\`${scope}; consider using it directly instead.`);
  } else {
    diagnostic.help(
      `the following types implement \`${name}\`:\n${names.map((each) => `  ${each}\n`).join("")}` +
        "consider defining an enum where each variant holds one of these types,\n" +
        `implementing \`${name}\` for this new enum and using it instead`,
    );
  }
  if (isOpen) {
    diagnostic.note(
      `\`${name}\` may be implemented in other crates; if you want to support your users passing their own types here, you can't refer to a specific type`,
    );
  }
}
