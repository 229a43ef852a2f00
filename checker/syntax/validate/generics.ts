/** The order of generic parameters, and the forms of predicates. */
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Session } from "../../diagnostics/session.js";
import type { Span } from "../../source/span.js";
import type { GenericBound, Generics, Path, WherePredicate } from "../ast.js";
import * as errors from "../errors/validation.js";
import { lastSegment, soleIdent } from "../paths.js";
import { printGenericParam, printSegments, printType } from "../print.js";

type Equality = Extract<WherePredicate, { kind: "equality" }>;

export function validateGenerics(session: Session, generics: Generics): void {
  const { params, predicates } = generics;
  if (params.length > 1) checkParamOrder(session, generics);
  for (const predicate of predicates) {
    if (predicate.kind === "equality") session.report(explainEquality(predicate, generics));
    if (predicate.kind !== "bound" || predicate.binder.length === 0) continue;
    for (const bound of predicate.bounds) {
      if (bound.kind === "trait" && bound.binder.length > 0) session.report(errors.nestedBinder(bound.span));
    }
  }
}

function checkParamOrder(session: Session, { params, span }: Generics): void {
  const others = params.filter(({ kind }) => kind !== "lifetime");
  const hasDefault = (index: number) => "default" in others[index] && others[index].default !== undefined;
  const early = others.find((_, index) => index + 1 < others.length && hasDefault(index) && !hasDefault(index + 1));
  if (early) session.report(errors.defaultNotTrailing(early.ident.span));
  const late =
    others.length === 0 ? [] : params.slice(params.indexOf(others[0])).filter(({ kind }) => kind === "lifetime");
  if (late.length === 0) return;
  const ordered = [...params.filter(({ kind }) => kind === "lifetime"), ...others].map(printGenericParam).join(", ");
  session.report(
    errors.lifetimesNotFirst(
      late.map(({ ident }) => ident.span),
      span,
      `<${ordered}>`,
    ),
  );
}

/** Suggests `I: Iterator<Item = u8>` for `I::Item = u8` and `<I as Iterator>::Item = u8`. */
function explainEquality(predicate: Equality, generics: Generics): Diagnostic {
  const diagnostic = errors.equalityPredicate(predicate.span);
  const { left, right } = predicate;
  if (left.kind !== "path") return diagnostic;
  const { qself, path } = left;
  const assoc = lastSegment(path);
  const constraint = `${printSegments([assoc])} = ${printType(right)}`;
  const param = qself?.ty.kind === "path" ? soleIdent(qself.ty.path) : undefined;
  if (qself && param && qself.position > 0 && generics.params.some(({ ident }) => ident.name === param.name)) {
    const trait = printSegments(path.segments.slice(0, -1));
    const bound = trait.endsWith(">") ? `${trait.slice(0, -1)}, ${constraint}>` : `${trait}<${constraint}>`;
    errors.suggestConstraint(diagnostic, assoc.ident.name, [{ span: predicate.span, text: `${param.name}: ${bound}` }]);
  }
  if (qself) return diagnostic;
  const bounded = boundedTraits(generics);
  const owner = path.segments.slice(0, -1).map(({ ident }) => ident.name);
  const named = bounded.filter(({ trait }) => owner.length === 0 || owner[0] === trait.segments[0].ident.name);
  for (const { trait } of [...named, ...bounded.filter(({ subject }) => owner.length === 1 && subject === owner[0])]) {
    const { args, span } = lastSegment(trait);
    const addition = args
      ? { span: errors.lastCharacter(args.span).shrinkToLo(), text: `, ${constraint}` }
      : { span: span.shrinkToHi(), text: `<${constraint}>` };
    errors.suggestConstraint(diagnostic, `${lastSegment(trait).ident.name}::${assoc.ident.name}`, [
      addition,
      { span: removalOf(predicate, generics), text: "" },
    ]);
  }
  return diagnostic;
}

/** Each trait that bounds something by a single name, and what it bounds if that is a single name too. */
function boundedTraits({ params, predicates }: Generics): { subject: string | undefined; trait: Path }[] {
  const traitsAmong = (bounds: readonly GenericBound[], subject: string | undefined) =>
    bounds.flatMap((bound) =>
      bound.kind === "trait" && bound.polarity === "positive" && bound.path.segments.length === 1
        ? [{ subject, trait: bound.path }]
        : [],
    );
  return [
    ...params.flatMap(({ bounds, ident }) => traitsAmong(bounds, ident.name)),
    ...predicates.flatMap((each) =>
      each.kind === "bound"
        ? traitsAmong(each.bounds, each.ty.kind === "path" ? soleIdent(each.ty.path)?.name : undefined)
        : [],
    ),
  ];
}

function removalOf(predicate: WherePredicate, { predicates, whereSpan }: Generics): Span {
  const index = predicates.indexOf(predicate);
  if (predicates.length === 1) return whereSpan;
  return index + 1 < predicates.length
    ? predicate.span.until(predicates[index + 1].span)
    : predicates[index - 1].span.shrinkToHi().to(predicate.span);
}
