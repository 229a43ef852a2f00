/** Help for a bad path that comes of a slip in the syntax around it. */

import { type Edit, MultiSpan } from "../../diagnostics/diagnostic.js";
import { agree } from "../../diagnostics/wording.js";
import type { Expr, Ident, Item, Pat, PatOf } from "../../syntax/ast.js";
import { lastSegment, soleIdent } from "../../syntax/paths.js";
import { printPath, printSegments, printType } from "../../syntax/print.js";
import type { Def } from "../def.js";
import { defOfRes } from "../graph.js";
import type { LateContext } from "../late/context.js";
import { lexicalQuery, lookupLexical } from "../late/lexical.js";
import { fullRes, resolvePath } from "../lookup/paths.js";
import { fullDef } from "../resolutions.js";
import type { BadPath } from "./bad-paths.js";
import { textBefore } from "./describe.js";

const isAdt = ({ res }: BadPath) => ["struct", "enum", "union"].includes(defOfRes(res)?.kind ?? "");

export function explainPatternSlips(bad: BadPath): void {
  const { late, diagnostic, ident, segments, res } = bad;
  if (segments.length > 1) return;
  if (res === undefined) labelIgnoredField(bad);
  const { pattern } = late.around;
  if (pattern?.kind !== "range" || bad.source.kind === "type") return;
  const { start, end, operatorSpan } = pattern;
  const message = `if you meant to collect the rest of the slice in \`${ident.name}\`, use the at operator`;
  if (end === undefined && start?.span.equals(ident.span))
    diagnostic.suggest(ident.span.between(operatorSpan), message, " @ ", "MaybeIncorrect", "verbose");
  else if (start === undefined && end?.span.equals(ident.span))
    diagnostic.suggest(operatorSpan.to(ident.span), message, `${ident.name} @ ..`, "MaybeIncorrect", "verbose");
  suggestRangeStruct(bad, pattern);
}

/** A struct pattern in scope has `..` where it could have bound the name. */
function labelIgnoredField({ late, diagnostic, ident, next }: BadPath): void {
  if (next !== undefined) return;
  for (const { pat, def } of patternsIgnoring(late, ident))
    diagnostic.label(pat.span, `this pattern doesn't include \`${ident.name}\`, which is available in \`${def.name}\``);
}

/** The struct patterns in scope that leave out a field of this name. */
export function patternsIgnoring(late: LateContext, field: Ident): { pat: PatOf<"struct">; def: Def }[] {
  return late.ribs.value
    .toReversed()
    .flatMap((rib) => rib.patternsWithRest ?? [])
    .flatMap((pat) => {
      const found = late.tables.paths.get(pat.path);
      const def = found && fullDef(found);
      return def?.members.some(({ name }) => name === field.name) ? { pat, def } : [];
    });
}

function suggestRangeStruct(
  { late, diagnostic }: BadPath,
  { start, end, operator, span }: Extract<Pat, { kind: "range" }>,
): void {
  const inclusive = operator === ".." ? "" : "Inclusive";
  const type = start === undefined ? `RangeTo${inclusive}` : end === undefined ? "RangeFrom" : `Range${inclusive}`;
  const fields = Object.entries({ start: start?.span.snippet, end: end?.span.snippet }).flatMap(([field, name]) =>
    name === undefined ? [] : name === field ? field : `${field}: ${name}`,
  );
  const isInScope = lookupLexical(late, { name: type, span }, "type", { scope: late.scope }) !== undefined;
  diagnostic
    .suggest(
      span,
      "if you meant to destructure a range use a struct pattern",
      `${isInScope ? "" : "std::ops::"}${type} { ${fields.join(", ")} }`,
      "MaybeIncorrect",
      "verbose",
    )
    .note("range patterns match against the start and end of a range; to bind the components, use a struct pattern");
}

export function suggestSwappingTraitAndType(bad: BadPath): void {
  const { late, diagnostic, source } = bad;
  const { impl, isInImplHeaderTrait } = late.around;
  if (
    !isInImplHeaderTrait ||
    source.kind !== "trait" ||
    !isAdt(bad) ||
    impl?.trait === undefined ||
    impl.selfTy.kind !== "path"
  )
    return;
  const { trait, selfTy } = impl;
  if (defOfRes(fullRes(resolvePath(late.cx, selfTy.path.segments, "type", lexicalQuery(late))))?.kind !== "trait")
    return;
  const edits = [
    { span: trait.span, text: selfTy.span.snippet ?? "" },
    { span: selfTy.span, text: trait.span.snippet ?? "" },
  ];
  diagnostic.suggestEdits(
    "`impl` items mention the trait being implemented first and the type it is being implemented for second",
    edits,
    "MaybeIncorrect",
  );
}

/** `True` and `printf`. */
export function suggestForeignSpelling({ diagnostic, ident: { name, span } }: BadPath): boolean {
  const lower = name.toLowerCase();
  if (lower === "true" || lower === "false")
    diagnostic.suggest(span, "you may want to use a bool value instead", lower, "MaybeIncorrect", "verbose");
  else if (name === "printf")
    diagnostic.suggest(span, "you may have meant to use the `print` macro", "print!", "MaybeIncorrect", "verbose");
  else return false;
  return true;
}

function genericsAround({ late: { around } }: BadPath) {
  const item: Item | undefined = around.item;
  return item !== undefined && "generics" in item ? item.generics : undefined;
}

/** `N: usize`, or an `N` that is used as a value, for `const N: usize`. */
export function suggestConstParameter(bad: BadPath): void {
  const { diagnostic, source, res, span } = bad;
  const used = defOfRes(res)?.node;
  if (
    source.kind === "expr" &&
    source.parent === undefined &&
    used?.node === "genericParam" &&
    used.bounds.length === 0
  ) {
    const edits = [
      { span: used.ident.span.shrinkToLo(), text: "const " },
      { span: used.ident.span.shrinkToHi(), text: ": /* Type */" },
    ];
    diagnostic.suggestEdits("you might have meant to write a const parameter here", edits, "HasPlaceholders");
  }
  if (source.kind !== "trait" || res?.kind !== "primitive" || res.name === "str" || res.name.startsWith("f")) return;
  const param = genericsAround(bad)?.params.find(({ bounds }) => bounds.length === 1 && bounds[0].span.equals(span));
  if (param)
    diagnostic.suggest(
      param.ident.span.shrinkToLo(),
      "you might have meant to write a const parameter here",
      "const ",
      "MachineApplicable",
      "verbose",
    );
}

export function explainCallInPattern({ diagnostic, source, res }: BadPath): void {
  if (source.kind !== "tupleStruct" || defOfRes(res)?.kind !== "fn") return;
  diagnostic.message = "expected a pattern, found a function call";
  diagnostic.note("function calls are not allowed in patterns: <https://doc.rust-lang.org/book/ch19-00-patterns.html>");
}

function isLikeAPattern(expr: Expr): boolean {
  if (expr.kind === "call") return isLikeAPattern(expr.callee) && expr.args.every(isLikeAPattern);
  if (expr.kind === "tuple" || expr.kind === "array") return expr.elements.every(isLikeAPattern);
  if (expr.kind === "paren") return isLikeAPattern(expr.inner);
  return ["path", "struct", "literal", "range", "underscore"].includes(expr.kind);
}

/** `if Some(x) = y`. */
export function suggestPatternMatching({ late, diagnostic, source, span }: BadPath): boolean {
  const { condition } = late.around;
  if (
    source.kind !== "expr" ||
    condition?.kind !== "assign" ||
    !isLikeAPattern(condition.left) ||
    !condition.left.span.contains(span)
  )
    return false;
  diagnostic.suggest(
    condition.span.shrinkToLo(),
    "you might have meant to use pattern matching",
    "let ",
    "MaybeIncorrect",
    "verbose",
  );
  return true;
}

/** `Vec<a:B>` for `Vec<a::B>`. */
export function suggestPathForConstraint({ late, diagnostic, errorSpan }: BadPath): void {
  const { typePath } = late.around;
  for (const { args } of typePath?.kind === "path" ? typePath.path.segments : []) {
    for (const constraint of args?.kind === "angle" ? args.constraints : []) {
      if (
        constraint.kind !== "bound" ||
        !constraint.bounds.some((it) => it.kind === "trait" && it.span.equals(errorSpan))
      )
        continue;
      const message = "you might have meant to write a path instead of an associated type bound";
      diagnostic.suggest(constraint.ident.span.between(errorSpan), message, "::", "MachineApplicable", "verbose");
    }
  }
}

/** A struct or enum written as a bound. Says whether the error still needs its plain label. */
export function explainTypeAsBound(bad: BadPath): boolean {
  const { late, diagnostic, source, errorSpan } = bad;
  const { traitObject } = late.around;
  const bounds = traitObject?.kind === "traitObject" ? traitObject.bounds : [];
  const isInSum =
    source.kind === "trait" && source.allowsAlias && isAdt(bad) && !errorSpan.fromExpansion && bounds.length > 1;
  if (isInSum) {
    const others = bounds.filter(({ span }) => !span.equals(errorSpan));
    const places = new MultiSpan(others.map(({ span }) => span));
    for (const other of others)
      places.label(
        other.span,
        other === others.at(-1) ? `...because of ${agree(bounds.length - 1, "this bound", "these bounds")}` : "",
      );
    places.label(errorSpan, "expected this type to be a trait...");
    diagnostic.help(
      '`+` is used to constrain a "trait object" type with lifetimes or auto-traits; structs and enums can\'t be bound in that way',
      places,
    );
    if (others.every(({ kind }) => kind !== "trait")) {
      const removals = [
        bounds[0].span.until(errorSpan),
        errorSpan.shrinkToHi().to(bounds[bounds.length - 1].span.shrinkToHi()),
      ];
      const edits = removals.flatMap((span): Edit[] => (span.isEmpty ? [] : [{ span, text: "" }]));
      diagnostic.suggestEdits(
        "if you meant to use a type and not a trait here, remove the bounds",
        edits,
        "MaybeIncorrect",
      );
    }
  }
  return suggestConstrainingAssociatedType(bad) || isInSum;
}

/** `<T as Trait>::Item: String` for `T: Trait<Item = String>`. */
function suggestConstrainingAssociatedType({ late, diagnostic, span, res }: BadPath): boolean {
  const { predicate } = late.around;
  if (res?.kind === "primitive") return false;
  if (
    predicate?.kind !== "bound" ||
    predicate.binder.length > 0 ||
    predicate.ty.kind !== "path" ||
    predicate.bounds.length !== 1
  )
    return false;
  const [{ qself, path }, [bound]] = [predicate.ty, predicate.bounds];
  const found = late.tables.paths.get(path);
  if (qself === undefined || found === undefined || fullDef(found)?.kind !== "assocTy") return false;
  let bounded = qself.ty;
  while (bounded.kind === "ref") bounded = bounded.ty;
  const param = bounded.kind === "path" ? late.tables.paths.get(bounded.path) : undefined;
  if (param === undefined || fullDef(param)?.kind !== "typeParam") return false;
  if (bound.kind !== "trait" || bound.polarity !== "positive" || soleIdent(bound.path) === undefined) return false;
  if (!bound.span.equals(span)) return true;
  const trait = printSegments(path.segments.slice(0, qself.position));
  const constraint = `${printSegments([lastSegment(path)])} = ${printPath(bound.path)}`;
  const constrained = trait.endsWith(">") ? `${trait.slice(0, -1)}, ${constraint}>` : `${trait}<${constraint}>`;
  diagnostic.suggest(
    predicate.span,
    `constrain the associated type to \`${printPath(bound.path)}\``,
    `${printType(qself.ty)}: ${constrained}`,
    "MaybeIncorrect",
    "verbose",
  );
  return true;
}

/** `let x: 5`. */
export function suggestAssignmentForAnnotation({ late, diagnostic, res, span, errorSpan }: BadPath): void {
  const statement = late.around.let;
  if (
    statement?.ty === undefined ||
    statement.init !== undefined ||
    !statement.ty.span.contains(errorSpan) ||
    res === undefined
  )
    return;
  const kind = defOfRes(res)?.kind ?? res.kind;
  const isValue =
    kind === "fn"
      ? span.snippet?.endsWith(")")
      : ["ctor", "assocFn", "const", "assocConst", "selfCtor", "primitive", "local"].includes(kind);
  if (isValue)
    diagnostic.suggest(
      statement.pat.span.between(statement.ty.span),
      "use `=` if you meant to assign",
      " = ",
      "MaybeIncorrect",
      "short",
    );
}

/** `let x = u8`. */
export function suggestAnnotationForAssignment({ late, diagnostic, res, source, span }: BadPath): boolean {
  const statement = late.around.let;
  if (res === undefined || source.kind !== "expr" || statement === undefined) return false;
  if (statement.ty !== undefined || statement.init?.span.lo !== span.lo) return false;
  const message = "you might have meant to use `:` for type annotation";
  diagnostic.suggest(statement.pat.span.between(span), message, ": ", "MaybeIncorrect", "verbose");
  return true;
}

/** `x = 5` for `let x = 5`. */
export function suggestLetBinding({ late, diagnostic, ident: { span } }: BadPath): boolean {
  const { assignment } = late.around;
  if (
    assignment?.kind !== "assign" ||
    assignment.left.kind !== "path" ||
    assignment.left.qself !== undefined ||
    span.fromExpansion ||
    !/(^|\n)[ \t]*$/.test(textBefore(span))
  )
    return false;
  const { segments } = assignment.left.path;
  const { name } = segments[0].ident;
  const glued = segments.length === 1 && name.length > 3 && name.startsWith("let");
  const [place, text] = glued ? [span, `let ${name.replace(/^let_?/, "")}`] : [span.shrinkToLo(), "let "];
  diagnostic.suggest(place, "you might have meant to introduce a new binding", text, "MaybeIncorrect", "verbose");
  return true;
}

/** What is suggested only if nothing can be imported: `.` for `..`, or a new generic parameter. */
export function suggestLastResort(bad: BadPath): boolean {
  const { late, diagnostic, segments } = bad;
  const { range } = late.around;
  if (range === undefined || range.end.span.lo !== segments[0].ident.span.lo || range.start.kind === "literal")
    return suggestGenericParameter(bad);
  const dots = range.start.span.between(range.end.span);
  const [span, text] = dots.hi - dots.lo === 2 ? [dots.withLo(dots.lo + 1), ""] : [dots, "."];
  diagnostic.suggest(span, "you might have meant to write `.` instead of `..`", text, "MaybeIncorrect", "verbose");
  return true;
}

function suggestGenericParameter(bad: BadPath): boolean {
  const { late, diagnostic, segments, ident, source, res } = bad;
  const { item, isInGenericArgs } = late.around;
  const generics = genericsAround(bad);
  if (res !== undefined || (source.kind !== "type" && source.kind !== "expr" && source.kind !== "capture"))
    return false;
  if (segments.length > 1 || segments[0].args !== undefined || ident.name === "Self" || ident.name === "dyn")
    return false;
  if (item === undefined || generics === undefined || (item.kind === "fn" && item.ident.name === "main")) return false;
  const isLetter = /^\p{Lu}$/u.test(ident.name);
  const takesLetter =
    ["fn", "enum", "struct", "union"].includes(item.kind) || (item.kind === "impl" && isInGenericArgs);
  if (!(isLetter ? takesLetter : isInGenericArgs)) return false;
  if (ident.span.overlaps(generics.span)) return false;
  const [noun, declared] = source.kind === "expr" ? ["const", `const ${ident.name}: /* Type */`] : ["type", ident.name];
  const last = generics.params.at(-1);
  const span =
    last === undefined
      ? generics.span
      : (last.bounds.at(-1) ?? (last.kind === "const" ? last : last.ident)).span.shrinkToHi();
  if (!span.canBeUsedForSuggestions) return false;
  diagnostic.suggest(
    span,
    `you might be missing a ${noun} parameter`,
    last === undefined ? `<${declared}>` : `, ${declared}`,
    "MaybeIncorrect",
    "verbose",
  );
  return true;
}
