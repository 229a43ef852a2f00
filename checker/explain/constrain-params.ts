/** Suggests bounds for type parameters: rustc's `suggest_constraining_type_params`. */
import type { Diagnostic, Edit } from "../diagnostics/diagnostic.js";
import { list, plural, quoted } from "../diagnostics/wording.js";
import type { Def } from "../resolve/def.js";
import type { Span } from "../source/span.js";
import type { Generics } from "../syntax/ast.js";
import type { Tcx } from "../types/tcx.js";
import {
  boundListsOf,
  boundsSpanFor,
  genericsNodeOf,
  predicateRemovalSpan,
  traitNamedBy,
  whereClauseTail,
} from "./generics-syntax.js";

export interface ParamConstraint {
  readonly param: string;
  /** A bound, or `<Name = Type>` to add to the last one. */
  readonly constraint: string;
  readonly trait?: Def;
}

interface Change extends Edit {
  /** For when it is the only change. */
  readonly message: string;
}

/** False if `owner` does not declare one of the parameters, or if there was nothing to suggest. */
export function suggestConstrainingParams(
  tcx: Tcx,
  diagnostic: Diagnostic,
  item: Def,
  constraints: readonly ParamConstraint[],
  spanToReplace?: Span,
): boolean {
  // A derived impl has copies of its type's parameters, and the originals are the ones to edit.
  const selfTy = item.flags.isDerived && item.span.expansion?.kind === "derive" ? tcx.typeOf(item) : undefined;
  const owner = selfTy?.kind === "adt" ? selfTy.def : item;
  const generics = genericsNodeOf(owner);
  if (generics === undefined || !tcx.isLocal(owner)) return false;
  const isSized = ({ trait }: ParamConstraint): boolean => trait?.flags.langItem === "sized";
  const all: Change[] = [];
  for (const name of new Set(constraints.map(({ param }) => param))) {
    const param = tcx.genericsOf(owner).own.find((each) => each.name === name)?.def;
    if (param === undefined) return false;
    const wanted = constraints.filter((each) => each.param === name);
    if (wanted.some(isSized)) {
      diagnostic.label(param.span, "this type parameter needs to be `Sized`");
      all.push(...removeMaybeSized(tcx, owner, generics, param));
    }
    const present = boundListsOf(tcx, owner, param).flatMap(({ bounds }) =>
      bounds.map((bound) => traitNamedBy(tcx, bound)),
    );
    const missing = wanted.filter(
      (each) => !isSized(each) && (each.trait === undefined || !present.includes(each.trait)),
    );
    if (missing.length > 0) all.push(...addBounds(tcx, owner, generics, param, missing, spanToReplace));
  }
  const changes = all.filter(({ span }) => span.expansion?.kind !== "derive");
  if (changes.length === 0) return false;
  const caveat = constraints.some(({ trait }) => trait?.flags.unstable) ? " (some of them are unstable traits)" : "";
  const message = changes.length === 1 ? changes[0].message : `consider restricting type parameters${caveat}`;
  const edits = changes.map(({ span, text }) => ({ span, text }));
  diagnostic.suggestEdits(message, edits, constraints.some(isSized) ? "MaybeIncorrect" : "MachineApplicable");
  return true;
}

function describeTraits(constraints: readonly ParamConstraint[]): string {
  const distinct = (describe: (each: ParamConstraint) => string): string[] =>
    [...new Set(constraints.map(describe))].sort();
  const stability = ({ trait }: ParamConstraint): string => (trait?.flags.unstable ? "unstable " : "");
  const name = ({ trait, constraint }: ParamConstraint): string => quoted(trait?.name ?? constraint);
  if (distinct(stability).length > 1) {
    return list(distinct((each) => (each.trait ? `${stability(each)}trait ${name(each)}` : name(each))));
  }
  const names = distinct(name);
  const noun = constraints.every(({ trait }) => trait) ? `trait${plural(names.length)}` : "";
  return `${stability(constraints[0])}${noun} ${list(names)}`;
}

function addBounds(
  tcx: Tcx,
  owner: Def,
  generics: Generics,
  param: Def,
  missing: readonly ParamConstraint[],
  spanToReplace: Span | undefined,
): Change[] {
  const name = missing[0].param;
  const bounds = [...new Set(missing.map(({ constraint }) => constraint))].sort().join(" + ");
  const restricting = (adverb: string): string =>
    `consider ${name.startsWith("impl ") ? "restricting opaque type" : `${adverb}restricting type parameter`} \`${name}\` with ${describeTraits(missing)}`;
  const further = restricting("further ");
  const message = missing.every(({ trait }) => trait) ? further : "consider further restricting this bound";
  if (spanToReplace !== undefined) return [{ span: spanToReplace, text: bounds, message }];

  const end = boundsSpanFor(tcx, owner, param);
  if (end !== undefined) {
    const text = bounds.startsWith("<") ? bounds : ` + ${bounds}`;
    if (end.openParen === undefined) return [{ span: end.span, text, message }];
    return [
      { span: end.openParen, text: "(", message },
      { span: end.span, text: `)${text}`, message },
    ];
  }
  const tail = whereClauseTail(generics);
  if (tail.lead === ",") {
    return [
      { span: tail.span, text: missing.map(({ constraint }) => `, ${name}: ${constraint}`).join(""), message: further },
    ];
  }
  const node = param.node?.node === "genericParam" ? param.node : undefined;
  if (node?.kind === "type" && node.default !== undefined) {
    return [{ span: tail.span, text: `${tail.lead} ${name}: ${bounds}`, message: further }];
  }
  const span = (node?.colonSpan ?? param.span).shrinkToHi();
  if (node?.colonSpan === undefined && !span.canBeUsedForSuggestions) return [];
  return [{ span, text: `${node?.colonSpan ? "" : ":"} ${bounds}`, message: restricting("") }];
}

function removeMaybeSized(tcx: Tcx, owner: Def, generics: Generics, param: Def): Change[] {
  const message = "consider removing the `?Sized` bound to make the type parameter `Sized`";
  return boundListsOf(tcx, owner, param).flatMap(({ bounds, predicate }) => {
    const relaxed = bounds.filter(
      (bound) =>
        bound.kind === "trait" && bound.polarity === "maybe" && traitNamedBy(tcx, bound)?.flags.langItem === "sized",
    );
    if (relaxed.length === 0) return [];
    if (relaxed.length < bounds.length) {
      return relaxed.map((bound) => {
        const index = bounds.indexOf(bound);
        const next = bounds.at(index + 1);
        const span =
          next === undefined ? bounds[index - 1].span.shrinkToHi().to(bound.span) : bound.span.until(next.span);
        return { span, text: "", message };
      });
    }
    const all = bounds[0].span.to(bounds[bounds.length - 1].span);
    if (param.flags.isSynthetic)
      return { span: all, text: "Sized", message: "consider replacing `?Sized` with `Sized`" };
    const span =
      predicate === undefined ? param.nameSpan.shrinkToHi().to(all) : predicateRemovalSpan(generics, predicate);
    return { span, text: "", message };
  });
}
