/** Lifetime errors that lie between an impl and what it is used for. */

import { type Diagnostic, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import { fullDef } from "../../resolve/resolutions.js";
import type { RegionError } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { Node } from "../../syntax/ast.js";
import { forEachChild, walk } from "../../syntax/walk.js";
import { subst, subterms } from "../../types/fold.js";
import { SELF_PARAM } from "../../types/make.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { Term } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";
import { genericsNodeOf, traitNamedBy } from "../generics-syntax.js";
import { nameOfRegion, noteRegion } from "./describe.js";

/** rustc numbers no more unnamed lifetimes than this in a signature. */
const MAX_NUMBERED = 3;

export function signatureDoesNotMatch(ecx: ExplainCtxt, failure: RegionError): Diagnostic | undefined {
  if (
    failure.kind !== "conflict" ||
    failure.lower?.origin.kind !== "subtype" ||
    failure.upper.origin.kind !== "subtype"
  )
    return undefined;
  const { trace } = failure.lower.origin;
  const { code } = trace.cause;
  const other = failure.upper.origin.trace;
  if (
    code.kind !== "compareImplItem" ||
    trace.expected.kind !== "fnPtr" ||
    trace.expected !== other.expected ||
    trace.found !== other.found
  )
    return undefined;
  const [expected, found] = [trace.expected, trace.found].map((sig) => printNumbered(ecx, sig));
  const { span } = failure.variableOrigin;
  const diagnostic = error(span, "`impl` item signature doesn't match `trait` item signature")
    .label(span, `found \`${found}\``)
    .label(code.traitItem.span, `expected \`${expected}\``)
    .note(`expected signature \`${expected}\`\n   found signature \`${found}\``);
  const unborrowed = unborrowedParams(ecx.tcx, code.traitItem);
  const places = new MultiSpan(unborrowed);
  for (const each of unborrowed) places.label(each, "consider borrowing this type parameter in the trait");
  diagnostic.help(
    "the lifetime requirements from the `impl` do not correspond to the requirements in the `trait`",
    places,
  );
  if (unborrowed.length > 0) return diagnostic;
  return diagnostic.help(
    "verify the lifetime relationships in the `trait` and `impl` between the `self` argument, the other inputs and its output",
  );
}

function printNumbered(ecx: ExplainCtxt, sig: Term): string {
  const unnamed = subterms(ecx.infcx.resolve(sig))
    .filter((term) => term.sort === "region" && term.kind !== "bound" && nameOfRegion(term) === undefined)
    .slice(0, MAX_NUMBERED);
  return ecx.print(sig, { nameOf: (term) => (unnamed.includes(term) ? `'${unnamed.indexOf(term) + 1}` : undefined) });
}

/** The type parameters, `Self` among them, that a method's signature uses other than behind a reference. */
function unborrowedParams(tcx: Tcx, method: Def): Span[] {
  if (!tcx.isLocal(method) || method.node?.node !== "item" || method.node.kind !== "fn") return [];
  const spans: Span[] = [];
  const visit = (node: Node): boolean => {
    if (node.node !== "ty") return true;
    if (node.kind === "implicitSelf") spans.push(node.span);
    else if (node.kind === "path" && node.qself === undefined) {
      const { res } = tcx.resolutions.resOf(node.path);
      if (res.kind === "selfParam" || (res.kind === "def" && res.def.kind === "typeParam"))
        spans.push(node.path.segments[0].ident.span);
    }
    if (node.kind === "ref") forEachChild(node.ty, (child) => walk(child, visit));
    return node.kind !== "ref";
  };
  const { params, output } = method.node.sig.decl;
  for (const ty of [...params.map((param) => param.ty), output]) if (ty !== undefined) walk(ty, visit);
  return spans;
}

/** A bound is met only by an impl for `'static`. */
export function implNeedsStatic(ecx: ExplainCtxt, scope: Def, failure: RegionError): Diagnostic | undefined {
  if (failure.kind !== "concrete" || failure.origin.kind !== "subtype" || failure.sub.kind !== "static")
    return undefined;
  const { code, span } = failure.origin.trace.cause;
  if (code.kind !== "matchImpl" || code.cause.code.kind !== "whereClause" || code.cause.code.span.isDummy)
    return undefined;
  const bound = code.cause.code.span;
  const diagnostic = error(span, "incompatible lifetime on type").note(
    "because this has an unmet lifetime requirement",
    new MultiSpan(bound).label(bound, "introduces a `'static` lifetime requirement"),
  );
  noteRegion(ecx, diagnostic, scope, ["", failure.sup, "..."]);
  const objects: Span[] = [];
  const item = ecx.tcx.isLocal(code.impl) ? code.impl.node : undefined;
  if (item?.node === "item" && item.kind === "impl")
    walk(item.selfTy, (node) => {
      if (node.node === "ty" && node.kind === "traitObject" && node.bounds.every(({ kind }) => kind !== "outlives"))
        objects.push(
          ...node.bounds.filter((each) => !traitNamedBy(ecx.tcx, each)?.flags.isAuto).map((each) => each.span),
        );
      const named =
        node.node === "ty" && node.kind === "path" ? fullDef(ecx.tcx.resolutions.resOf(node.path)) : undefined;
      if (named?.kind === "trait" && !named.flags.isAuto) objects.push(node.span);
      return node.node !== "ty" || node.kind !== "ref";
    });
  diagnostic.note(
    "...does not necessarily outlive the static lifetime introduced by the compatible `impl`",
    objects.length === 0 ? code.impl.span : undefined,
  );
  for (const object of objects)
    diagnostic
      .note("this has an implicit `'static` lifetime requirement", object)
      .suggest(
        object.shrinkToHi(),
        "consider relaxing the implicit `'static` requirement",
        " + '_",
        "MaybeIncorrect",
        "verbose",
      );
  return diagnostic;
}

export function suggestTraitsWhereClause(
  ecx: ExplainCtxt,
  diagnostic: Diagnostic,
  implItem: Def,
  traitItem: Def,
): void {
  const { tcx } = ecx;
  const traitRef = tcx.implTraitRefOf(parentOf(implItem));
  const generics = genericsNodeOf(implItem);
  if (traitRef === undefined || generics === undefined) return;
  const args = [
    SELF_PARAM,
    ...traitRef.args.slice(1),
    ...tcx.identityArgs(implItem).slice(tcx.genericsOf(implItem).parentCount),
  ];
  if (args.length !== tcx.identityArgs(traitItem).length) return;
  const clauses = tcx.ownClausesOf(traitItem).map(({ predicate }) => ecx.print(subst(predicate, args)));
  const { whereSpan } = generics;
  if (clauses.length === 0)
    diagnostic.suggest(whereSpan, "remove the `where` clause", "", "MachineApplicable", "verbose");
  else {
    const text = `${whereSpan.isEmpty ? " " : ""}where ${clauses.join(", ")}`;
    diagnostic.suggest(
      whereSpan,
      "copy the `where` clause predicates from the trait",
      text,
      "MachineApplicable",
      "verbose",
    );
  }
}
