/** E0106: a lifetime is left out where no rule supplies one. */
import { type Diagnostic, type Edit, error } from "../../diagnostics/diagnostic.js";
import { list, plural, quoted } from "../../diagnostics/wording.js";
import type { Ident, Node, TyNodeOf } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import { defOfRes } from "../graph.js";
import type { LateContext } from "../late/context.js";
import type { ElisionInputs, MissingLifetime } from "../late/ribs.js";
import { fillIn, suggestNewLifetime } from "./lifetimes.js";

const BORROWED = "this function's return type contains a borrowed value";

/** `inputs` is given for a return type. */
export function missingLifetimes(
  late: LateContext,
  missing: readonly MissingLifetime[],
  inputs: ElisionInputs | undefined,
): Diagnostic {
  const total = missing.reduce((sum, { count }) => sum + count, 0);
  const diagnostic = error(
    missing.map(({ span }) => span),
    `missing lifetime specifier${plural(total)}`,
    "E0106",
  );
  for (const { span, count } of missing)
    diagnostic.label(span, `expected ${count === 1 ? "named" : count} lifetime parameter${plural(count)}`);

  const named = lifetimesInScope(late);
  let names = named.map(({ name }) => name);
  if (inputs !== undefined) {
    explainInputs(diagnostic, inputs);
    if (inputs.missing.length === 0 && names.length === 0) names = ["'static"];
  }
  const name = names.length === 1 ? names[0] : names.length === 0 ? "'a" : "'lifetime";
  const edits = missing.map((it) => fillIn(it, name));

  if (names.length === 0) {
    suggestNewLifetime(late, diagnostic, undefined, [
      ...edits,
      ...(inputs?.missing ?? []).map((it) => fillIn(it, name)),
    ]);
  } else if (names.length > 1) {
    diagnostic.note(
      "these named lifetimes are available to use",
      named.map(({ span }) => span),
    );
    diagnostic.suggestEdits("consider using one of the available lifetimes here", edits, "HasPlaceholders");
  } else if (name !== "'static") {
    diagnostic.suggestEdits(`consider using the \`${name}\` lifetime`, edits, "MaybeIncorrect");
  } else {
    const isReference = missing.length === 1 && missing[0].form === "ampersand";
    const owned = isReference || missing.length > 1 ? "" : ", or if you will only have owned values";
    const message = `consider using the \`'static\` lifetime, but this is uncommon unless you're returning a borrowed value from a \`const\` or a \`static\`${owned}`;
    diagnostic.suggestEdits(message, edits, "MaybeIncorrect");
    if (missing.length === 1 && (isReference || missing[0].form === "underscore"))
      suggestAlternativesToStatic(late, diagnostic, missing[0]);
  }
  return diagnostic;
}

function lifetimesInScope(late: LateContext): Ident[] {
  const start = late.lifetimeRibs.findLastIndex(({ kind }) => kind === "item" || kind === "constParamType");
  return late.lifetimeRibs
    .slice(start + 1)
    .toReversed()
    .flatMap((rib) => (rib.kind === "generics" ? [...rib.params.values()].map(({ ident }) => ident) : []));
}

function explainInputs(diagnostic: Diagnostic, { parameters, missing }: ElisionInputs): void {
  for (const { span } of parameters) diagnostic.label(span, "");
  const sources = parameters.map(({ index, name, lifetimeCount }) => {
    const subject = name === undefined ? `argument ${index + 1}` : quoted(name);
    return lifetimeCount === 1 ? subject : `one of ${subject}'s ${lifetimeCount} lifetimes`;
  });
  const options = sources.length > 2 ? `${sources.slice(0, -1).join(", ")}, or ${sources.at(-1)}` : list(sources, "or");
  if (sources.length === 0) diagnostic.help(`${BORROWED}, but there is no value for it to be borrowed from`);
  else if (missing.length === 0)
    diagnostic.help(`${BORROWED} with an elided lifetime, but the lifetime cannot be derived from the arguments`);
  else if (sources.length === 1)
    diagnostic.help(`${BORROWED}, but the signature does not say which ${options} it is borrowed from`);
  else diagnostic.help(`${BORROWED}, but the signature does not say whether it is borrowed from ${options}`);
}

function referencesIn(root: Node | undefined): TyNodeOf<"ref">[] {
  const found: TyNodeOf<"ref">[] = [];
  if (root === undefined) return found;
  walk(root, (node) => {
    if (node.node === "ty" && node.kind === "ref") found.push(node);
    return true;
  });
  return found;
}

/** Borrowing an argument, or returning an owned value. */
function suggestAlternativesToStatic(late: LateContext, diagnostic: Diagnostic, missing: MissingLifetime): void {
  const lead = suggestBorrowingArgument(late, diagnostic, missing) ?? "instead, you are more likely to want";
  const edits = ownedEdits(late, missing);
  if (edits !== undefined) diagnostic.suggestEdits(`${lead} to return an owned value`, edits, "MaybeIncorrect");
}

/** Returns the words that lead into one more suggestion, if it made one. */
function suggestBorrowingArgument(
  late: LateContext,
  diagnostic: Diagnostic,
  missing: MissingLifetime,
): string | undefined {
  const decl = late.around.fn?.sig.decl;
  if (decl === undefined) return undefined;
  const types = decl.params.map(({ ty }) => ty);
  const borrowable = types.filter(
    ({ kind, span }) => kind !== "implTrait" && kind !== "cVariadic" && !span.contains(missing.span),
  );
  if (borrowable.length > 0) {
    const which = types.length === 1 ? "the argument" : "one of the arguments";
    diagnostic.suggestEdits(
      `instead, you are more likely to want to change ${which} to be borrowed${missing.form === "ampersand" ? "..." : ""}`,
      borrowable.map(({ span }) => ({ span: span.shrinkToLo(), text: "&" })),
      "MaybeIncorrect",
    );
    return "...or alternatively, you might want";
  }
  const anonymous = types.filter(({ kind }) => kind === "implTrait");
  if (anonymous.length === 0 || decl.output === undefined) return undefined;
  const references = [...anonymous, decl.output].flatMap(referencesIn);
  suggestNewLifetime(
    late,
    diagnostic,
    undefined,
    references.map(({ span, ty }) => ({ span: span.until(ty.span), text: "&'a " })),
  );
  return "alternatively, you might want";
}

const OWNABLE_KINDS: readonly string[] = ["struct", "union", "enum", "foreignTy", "assocTy", "typeParam"];

function ownedEdits(late: LateContext, missing: MissingLifetime): Edit[] | undefined {
  const references = referencesIn(late.around.fn?.sig.decl.output);
  const pointee = references.find(({ span }) => span.lo === missing.span.lo)?.ty;
  if (pointee?.kind === "path" && pointee.qself === undefined) {
    const res = late.tables.paths.get(pointee.path)?.res;
    if (res?.kind === "primitive" && res.name === "str")
      return [{ span: missing.span.to(pointee.span), text: "String" }];
    if (res?.kind !== "primitive" && !OWNABLE_KINDS.includes(defOfRes(res)?.kind ?? "")) return undefined;
  }
  if (references.length === 1) return [{ span: references[0].span.until(references[0].ty.span), text: "" }];
  return missing.form === "ampersand" ? [{ span: missing.span, text: "" }] : undefined;
}
