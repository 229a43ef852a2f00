/** E0106: a lifetime is left out where no rule supplies one. */
import { type Diagnostic, type Edit, error } from "../../diagnostics/diagnostic.js";
import { list, plural, quoted } from "../../diagnostics/wording.js";
import type { Ident, ItemOf, TyNode, TyNodeOf } from "../../syntax/ast.js";
import { soleIdent } from "../../syntax/paths.js";
import { walk } from "../../syntax/walk.js";
import type { LateContext } from "../late/context.js";
import type { ElisionInputs, ElisionParameter, MissingLifetime } from "../late/ribs.js";
import { fillIn, forEachBinder } from "./lifetimes.js";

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
    explainInputs(diagnostic, inputs.parameters);
    if (inputs.parameters.length === 0 && names.length === 0) names = ["'static"];
  }
  const name = names.length === 1 ? names[0] : names.length === 0 ? "'a" : "'lifetime";
  const edits = missing.map((it) => fillIn(it, name));
  const inputEdits = (inputs?.missing ?? []).map((it) => fillIn(it, name));

  if (names.length === 0) {
    forEachBinder(late, diagnostic, undefined, ({ message, edit }) =>
      diagnostic.suggestEdits(message, [edit, ...edits, ...inputEdits], "MaybeIncorrect"),
    );
  } else if (names.length > 1) {
    diagnostic.note(
      "these named lifetimes are available to use",
      named.map(({ span }) => span),
    );
    diagnostic.suggestEdits(
      "consider using one of the available lifetimes here",
      [...edits, ...inputEdits],
      "HasPlaceholders",
    );
  } else if (name !== "'static") {
    diagnostic.suggestEdits(`consider using the \`${name}\` lifetime`, [...edits, ...inputEdits], "MaybeIncorrect");
  } else {
    const isReference = missing.length === 1 && missing[0].form === "ampersand";
    const owned = isReference ? "" : ", or if you will only have owned values";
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

function explainInputs(diagnostic: Diagnostic, parameters: readonly ElisionParameter[]): void {
  for (const { span } of parameters) diagnostic.label(span, "");
  const sources = parameters.map(({ index, name, lifetimeCount }) => {
    const subject = name === undefined ? `argument ${index + 1}` : quoted(name);
    return lifetimeCount === 1 ? subject : `one of ${subject}'s ${lifetimeCount} lifetimes`;
  });
  const options = sources.length > 2 ? `${sources.slice(0, -1).join(", ")}, or ${sources.at(-1)}` : list(sources, "or");
  if (sources.length === 0) diagnostic.help(`${BORROWED}, but there is no value for it to be borrowed from`);
  else if (sources.length === 1)
    diagnostic.help(`${BORROWED}, but the signature does not say which ${options} it is borrowed from`);
  else diagnostic.help(`${BORROWED}, but the signature does not say whether it is borrowed from ${options}`);
}

/** Borrowing an argument, or returning an owned value. */
function suggestAlternativesToStatic(late: LateContext, diagnostic: Diagnostic, missing: MissingLifetime): void {
  const { fn } = late.around;
  const output = fn?.sig.decl.output;
  const isInReturnType = fn !== undefined && output?.span.contains(missing.span) === true;
  const lead = isInReturnType ? suggestBorrowingArgument(late, diagnostic, fn, missing) : undefined;
  if (missing.form !== "ampersand") return;
  let reference: TyNodeOf<"ref"> | undefined;
  if (isInReturnType && output !== undefined) {
    walk(output, (node) => {
      if (node.node === "ty" && node.kind === "ref" && node.span.lo === missing.span.lo) reference = node;
      return true;
    });
  }
  const edits = reference === undefined ? [{ span: missing.span, text: "" }] : ownedEdits(reference);
  if (edits !== undefined)
    diagnostic.suggestEdits(
      `${lead ?? "instead, you are more likely to want"} to return an owned value`,
      edits,
      "MaybeIncorrect",
    );
}

/** Returns the words that lead into one more suggestion, if it made one. */
function suggestBorrowingArgument(
  late: LateContext,
  diagnostic: Diagnostic,
  fn: ItemOf<"fn">,
  missing: MissingLifetime,
): string | undefined {
  const { params } = fn.sig.decl;
  if (params.length === 0) return undefined;
  const hidden: MissingLifetime[] = [];
  for (const { ty } of params) {
    walk(ty, (node) => {
      if (node.node === "ty" && node.kind === "ref" && node.lifetime === undefined)
        hidden.push({ span: node.span.withHi(node.span.lo + 1), form: "ampersand", count: 1 });
      return ty.kind === "implTrait";
    });
  }
  if (hidden.length > 0) {
    const edits = [missing, ...hidden].map((it) => fillIn(it, "'a"));
    forEachBinder(late, diagnostic, undefined, ({ message, edit }) =>
      diagnostic.suggestEdits(message, [edit, ...edits], "MaybeIncorrect"),
    );
    return "alternatively, you might want";
  }
  const [which, dots] = [
    params.length === 1 ? "the argument" : "one of the arguments",
    missing.form === "ampersand" ? "..." : "",
  ];
  const edits = params.map(({ ty }) => ({ span: ty.span.shrinkToLo(), text: "&" }));
  diagnostic.suggestEdits(
    `instead, you are more likely to want to change ${which} to be borrowed${dots}`,
    edits,
    "MaybeIncorrect",
  );
  return "...or alternatively, you might want";
}

function ownedEdits({ span, ty }: TyNodeOf<"ref">): Edit[] | undefined {
  const isStr = (it: TyNode) => it.kind === "path" && soleIdent(it.path)?.name === "str";
  if (isStr(ty)) return [{ span, text: "String" }];
  if (ty.kind === "traitObject") return undefined;
  if (ty.kind !== "slice") return [{ span: span.until(ty.span), text: "" }];
  return [
    { span: span.until(ty.element.span), text: "Vec<" },
    { span: ty.element.span.shrinkToHi().to(span.shrinkToHi()), text: ">" },
  ];
}
