/** Wording for a member of an impl whose parameters are not those of the trait's. */

import { type Diagnostic, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import { counted } from "../../diagnostics/wording.js";
import { genericsNodeOf } from "../../explain/generics-syntax.js";
import { explicitClausesOf } from "../../lower/index.js";
import { type Def, describeDef } from "../../resolve/def.js";
import { fullDef } from "../../resolve/resolutions.js";
import type { Span } from "../../source/span.js";
import type { GenericBound, Generics } from "../../syntax/ast.js";
import { soleIdent } from "../../syntax/paths.js";
import { walk } from "../../syntax/walk.js";
import { instantiateWithErased } from "../../types/binders.js";
import { mentions } from "../../types/fold.js";
import type { GenericParamDef } from "../../types/generics.js";
import { SELF_PARAM } from "../../types/make.js";
import { printDefPath, printTerm } from "../../types/print.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import type { MemberPair } from "../compare/pair.js";
import { itemOf } from "../syntax.js";

/** `self`, `&self`, `&mut self` or `self: Box<Self>`. */
export function printReceiver(tcx: Tcx, receiver: Ty, selfTy: Ty): string {
  if (receiver === selfTy) return "self";
  if (receiver.kind === "ref" && receiver.pointee === selfTy) return receiver.isMutable ? "&mut self" : "&self";
  return `self: ${printTerm(tcx, receiver)}`;
}

/** Points at the trait's member, or else spells out its signature. */
function showTraitFn(
  tcx: Tcx,
  diagnostic: Diagnostic,
  traitItem: Def,
  label: string,
  span = traitItem.span,
): Diagnostic {
  if (tcx.isLocal(traitItem)) return diagnostic.label(span, label);
  return diagnostic.note(
    `\`${traitItem.name}\` from trait: \`${printTerm(tcx, instantiateWithErased(tcx.fnSigOf(traitItem)))}\``,
  );
}

export function extraReceiver(tcx: Tcx, { implItem, traitItem }: MemberPair): Diagnostic {
  const receiver = printReceiver(tcx, tcx.fnSigOf(implItem).inputs[0], tcx.typeOf(parentOf(implItem)));
  const message = `method \`${traitItem.name}\` has a \`${receiver}\` declaration in the impl, but not in the trait`;
  const diagnostic = error(implItem.span, message, "E0185").label(implItem.span, `\`${receiver}\` used in impl`);
  return showTraitFn(tcx, diagnostic, traitItem, `trait method declared without \`${receiver}\``);
}

export function missingReceiver(tcx: Tcx, { implItem, traitItem }: MemberPair): Diagnostic {
  const receiver = printReceiver(tcx, tcx.fnSigOf(traitItem).inputs[0], SELF_PARAM);
  const message = `method \`${traitItem.name}\` has a \`${receiver}\` declaration in the trait, but not in the impl`;
  const diagnostic = error(implItem.span, message, "E0186").label(implItem.span, `expected \`${receiver}\` in impl`);
  return showTraitFn(tcx, diagnostic, traitItem, `\`${receiver}\` used in trait`);
}

function implTraitSpans(tcx: Tcx, item: Def): Span[] {
  return tcx
    .genericsOf(item)
    .own.flatMap(({ isSynthetic, sort, def }) => (isSynthetic && sort === "ty" && def ? [def.span] : []));
}

function paramSpans(tcx: Tcx, item: Def): Span[] {
  const generics = genericsNodeOf(item);
  if (generics === undefined || !tcx.isLocal(item)) return [item.span];
  const spans = [...generics.params.map(({ span }) => span), ...implTraitSpans(tcx, item)];
  return spans.length > 0 ? spans : [generics.span];
}

export function paramCount(tcx: Tcx, pair: MemberPair, kind: string, found: number, expected: number): Diagnostic {
  const { implItem, traitItem } = pair;
  const [has, wants] = [found, expected].map((count) => counted(count, `${kind} parameter`));
  const spans = paramSpans(tcx, implItem);
  const message = `${describeDef(implItem)} \`${traitItem.name}\` has ${has} but its trait declaration has ${wants}`;
  const diagnostic = error(spans, message, "E0049");
  for (const [index, span] of paramSpans(tcx, traitItem).entries())
    diagnostic.label(span, index === 0 ? `expected ${wants}` : "");
  diagnostic.label(spans[0], `found ${has}`);
  for (const span of [traitItem, implItem].flatMap((item) => (tcx.isLocal(item) ? implTraitSpans(tcx, item) : []))) {
    diagnostic.label(span, "`impl Trait` introduces an implicit type parameter");
  }
  return diagnostic;
}

function spanOfParam({ def, owner }: GenericParamDef): Span {
  return def?.span ?? owner.span;
}

export function paramKind(tcx: Tcx, pair: MemberPair, found: GenericParamDef, expected: GenericParamDef): Diagnostic {
  const { implItem, traitItem } = pair;
  const trait = parentOf(traitItem);
  const describe = (param: GenericParamDef) =>
    param.sort === "const"
      ? `const parameter of type \`${printTerm(tcx, tcx.constParamTyOf(param))}\``
      : "type parameter";
  const message = `${describeDef(implItem)} \`${traitItem.name}\` has an incompatible generic parameter for trait \`${printDefPath(tcx, trait)}\``;
  return error(spanOfParam(found), message, "E0053")
    .label(trait.nameSpan, "")
    .label(spanOfParam(expected), `expected ${describe(expected)}`)
    .label(parentOf(implItem).span, "")
    .label(spanOfParam(found), `found ${describe(found)}`);
}

function inputsSpan(fn: Def): Span {
  const tys = fn.node === undefined ? [] : itemOf(fn, "fn").sig.decl.params.map(({ ty }) => ty.span);
  return tys.at(-1)?.withLo(tys[0].lo) ?? fn.span;
}

export function arity(tcx: Tcx, { implItem, traitItem }: MemberPair, found: number, expected: number): Diagnostic {
  const span = inputsSpan(implItem);
  const message = `method \`${traitItem.name}\` has ${counted(found, "parameter")} but the declaration in trait \`${printDefPath(tcx, traitItem)}\` has ${expected}`;
  const wanted = counted(expected, "parameter");
  const diagnostic = showTraitFn(
    tcx,
    error(span, message, "E0050"),
    traitItem,
    `trait requires ${wanted}`,
    inputsSpan(traitItem),
  );
  return diagnostic.label(span, `expected ${wanted}, found ${found}`);
}

export function implTraitMismatch(
  tcx: Tcx,
  pair: MemberPair,
  found: GenericParamDef,
  expected: GenericParamDef,
): Diagnostic {
  const { implItem, traitItem } = pair;
  const span = spanOfParam(found);
  const diagnostic = error(span, `method \`${traitItem.name}\` has incompatible signature for trait`, "E0643");
  diagnostic.label(spanOfParam(expected), "declaration in trait here");
  const { generics, sig } = itemOf(implItem, "fn");
  if (found.isSynthetic) {
    diagnostic.label(span, "expected generic parameter, found `impl Trait`");
    const written = tcx.isLocal(traitItem) ? genericsNodeOf(traitItem)?.span.snippet : undefined;
    if (written === undefined) return diagnostic;
    const edits = [
      { span, text: expected.name },
      { span: generics.span, text: written },
    ];
    return diagnostic.suggestEdits(
      "try changing the `impl Trait` argument to a generic parameter",
      edits,
      "MaybeIncorrect",
    );
  }
  diagnostic.label(span, "expected `impl Trait`, found generic parameter");
  let use: Span | undefined;
  for (const { ty } of sig.decl.params) {
    walk(ty, (node) => {
      if (node.node === "ty" && node.kind === "path" && fullDef(tcx.resolutions.resOf(node.path)) === found.def)
        use ??= node.span;
      return true;
    });
  }
  const bounds = firstBoundsOf(generics, found.name);
  if (use === undefined || bounds === undefined) return diagnostic;
  const edits = [
    { span: generics.span, text: "" },
    { span: use, text: `impl ${bounds[0].span.to(bounds[bounds.length - 1].span).snippet}` },
  ];
  return diagnostic.suggestEdits(
    "try removing the generic parameter and using `impl Trait` instead",
    edits,
    "MaybeIncorrect",
  );
}

function firstBoundsOf({ params, predicates }: Generics, name: string): readonly GenericBound[] | undefined {
  const inWhere = predicates.flatMap((each) =>
    each.kind === "bound" && each.ty.kind === "path" && soleIdent(each.ty.path)?.name === name ? [each] : [],
  );
  return [...params.filter(({ ident }) => ident.name === name), ...inWhere].find(({ bounds }) => bounds.length > 0)
    ?.bounds;
}

function outlivesBounds({ params, predicates }: Generics): Span[] {
  return [...params, ...predicates]
    .flatMap((each) => ("bounds" in each ? each.bounds : []))
    .flatMap((bound) => (bound.kind === "outlives" ? [bound.span] : []));
}

export function lifetimeCount(tcx: Tcx, { implItem, traitItem }: MemberPair): Diagnostic {
  const kind = describeDef(implItem);
  const [own, declared] = [genericsNodeOf(implItem), tcx.isLocal(traitItem) ? genericsNodeOf(traitItem) : undefined];
  const span = own?.span ?? implItem.span;
  const message = `lifetime parameters or bounds on ${kind} \`${implItem.name}\` do not match the trait declaration`;
  const diagnostic = error(span, message, "E0195")
    .label(span, `lifetimes do not match ${kind} in trait`)
    .label(declared?.span ?? traitItem.span, `lifetimes in impl do not match this ${kind} in trait`);
  if (own === undefined || declared === undefined) return diagnostic;
  const bounds = outlivesBounds(declared);
  if (bounds.length === outlivesBounds(own).length) return diagnostic;
  if (own.predicates.length > 0)
    diagnostic.label(own.whereSpan, "this `where` clause might not match the one in the trait");
  for (const bound of bounds) diagnostic.label(bound, "this bound might be missing in the impl");
  return diagnostic;
}

/** The lifetime `early`, at `index` among the parameters of `fn`, is `late` in the other function. */
export interface EarlyAndLate {
  readonly fn: Def;
  readonly early: Def;
  readonly index: number;
  readonly late: Def;
}

export function earlyAndLate(
  tcx: Tcx,
  { implItem, traitItem }: MemberPair,
  found: readonly EarlyAndLate[],
): Diagnostic {
  const inImpl = ({ fn, early, late }: EarlyAndLate) => (fn === implItem ? early : late);
  const spans = found.map((each) => inImpl(each).span);
  const diagnostic = error(spans, "lifetime parameters do not match the trait definition", "E0195");
  diagnostic.note("lifetime parameters differ in whether they are early- or late-bound");
  for (const mismatch of found) {
    const { fn, early, index, late } = mismatch;
    const place = new MultiSpan(fn === implItem ? [early.span, late.span] : [late.span, early.span])
      .label(parentOf(implItem).span, "in this impl...")
      .label(parentOf(traitItem).span, "in this trait...")
      .label(early.span, `\`${early.name}\` is early-bound`)
      .label(late.span, `\`${late.name}\` is late-bound`);
    const region = tcx.identityArgs(fn)[index];
    const bound = explicitClausesOf(tcx.homeOf(fn), fn).find(({ predicate }) => mentions(predicate, region));
    if (bound !== undefined) place.label(bound.span, `this lifetime bound makes \`${early.name}\` early-bound`);
    diagnostic.note(`\`${inImpl(mismatch).name}\` differs between the trait and impl`, place);
  }
  return diagnostic;
}
