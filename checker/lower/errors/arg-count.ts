/** E0107: the wrong number of generic arguments, and how to mend that. */

import { type Diagnostic, error, MultiSpan } from "../../diagnostics/diagnostic.js";
import { agree, counted, plural, quoted } from "../../diagnostics/wording.js";
import { type Def, describeDef } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import type { FnDecl, GenericArg, Node } from "../../syntax/ast.js";
import { walk } from "../../syntax/walk.js";
import type { GenericParamDef } from "../../types/generics.js";
import { printDefPath } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { ArgPosition } from "../arguments.js";
import { ownLifetimesOf } from "../lifetimes.js";
import type { Lowerer } from "../lowerer.js";
import type { ArgHolder } from "../syntax-of.js";
import { itemOf, otherArgCount, resOfTy, type WrittenArgs } from "../syntax-of.js";
import { ancestorsOf, fnDeclOf } from "./surroundings.js";

export interface WrongCount {
  readonly def: Def;
  readonly segment: ArgHolder;
  readonly written: WrittenArgs;
  readonly position: ArgPosition;
  readonly kind: "lifetime" | "generic";
  readonly min: number;
  readonly max: number;
  readonly provided: number;
  /** Where the parameters of this kind begin among the definition's own. */
  readonly paramOffset: number;
}

export function wrongArgCount({ tcx }: Lowerer, wrong: WrongCount): Diagnostic {
  const { def, segment, written, kind, min, max, provided } = wrong;
  const isExcess = provided > max;
  const expected = isExcess ? max : min;
  const quantifier = min === max ? "" : isExcess ? "at most " : "at least ";
  const [takes, supplied] = [quantifier + counted(expected, `${kind} argument`), counted(provided, `${kind} argument`)];
  const message =
    written.span === undefined
      ? `missing generics for ${describeDef(def)} \`${printDefPath(tcx, def)}\``
      : `${describeDef(def)} takes ${takes} but ${supplied} ${agree(provided, "was", "were")} supplied`;
  const diagnostic = error(segment.ident.span, message, "E0107").label(segment.ident.span, `expected ${takes}`);
  const args = written.args.filter((arg) => (arg.node === "lifetime") === (kind === "lifetime"));
  if (isExcess) {
    suggestMovingToTrait(tcx, diagnostic, wrong);
    suggestRemoving(tcx, diagnostic, wrong);
  } else {
    // They are counted off as if the lifetimes came first, even where they do not.
    const offset = kind === "lifetime" ? 0 : written.args.length - args.length;
    const labelled = written.args.slice(offset, offset + args.length);
    for (const arg of labelled) diagnostic.label(arg.span, arg === labelled.at(-1) ? `supplied ${supplied}` : "");
    if (!written.isSugar) suggestAdding(tcx, diagnostic, wrong, args);
  }
  const { own } = tcx.genericsOf(def);
  if (def.nameSpan.file.hasText) {
    const params = own.slice(wrong.paramOffset, wrong.paramOffset + expected);
    const place = new MultiSpan(def.nameSpan);
    for (const param of params) if (param.def !== undefined) place.label(param.def.span, "");
    const names = params.length === 0 ? "" : `: ${params.map(({ name }) => quoted(name)).join(", ")}`;
    diagnostic.note(
      `${describeDef(def)} defined here, with ${quantifier}${counted(expected, `${kind} parameter`)}${names}`,
      place,
    );
  }
  if (isExcess && kind === "generic" && provided <= own.length - wrong.paramOffset) {
    diagnostic.note("`impl Trait` cannot be explicitly specified as a generic argument");
  }
  return diagnostic;
}

function insideBrackets(span: Span): Span {
  return span.withLo(span.lo + 1).withHi(span.hi - 1);
}

function suggestAdding(tcx: Tcx, diagnostic: Diagnostic, wrong: WrongCount, args: readonly GenericArg[]): void {
  const { def, segment, written, kind, min, provided, paramOffset } = wrong;
  const params = tcx.genericsOf(def).own.slice(paramOffset + provided, paramOffset + min);
  const names = (kind === "lifetime" ? lifetimesToAdd(tcx, wrong, params) : typesToAdd(tcx, wrong, params)).join(", ");
  const suggest = (span: Span, text: string): unknown =>
    diagnostic.suggest(
      span,
      `add missing ${kind} argument${plural(params.length)}`,
      text,
      "HasPlaceholders",
      "verbose",
    );
  const previous = (kind === "lifetime" ? args : written.args).at(-1);
  if (written.span === undefined) suggest(segment.ident.span.shrinkToHi(), `<${names}>`);
  else if (previous !== undefined) suggest(previous.span.shrinkToHi(), `, ${names}`);
  else {
    const isFollowed = written.args.length + written.constraints.length > 0;
    suggest(insideBrackets(written.span).shrinkToLo(), isFollowed ? `${names}, ` : names);
  }
}

function allowsElidedOutput(tcx: Tcx, { params }: FnDecl): boolean {
  const counts = params.map(({ ty }) => {
    let count = 0;
    walk(ty, (node) => void ownLifetimesOf(tcx, node, () => count++));
    return count;
  });
  return params.at(0)?.selfKind === "ref" || counts.reduce((sum, count) => sum + count, 0) === 1;
}

/** A lifetime that is written there already, else one that can be left to elision, else those in scope. */
function lifetimesToAdd(tcx: Tcx, { segment, written }: WrongCount, params: readonly GenericParamDef[]): string[] {
  const repeated = (name: string): string[] => params.map(() => name);
  const given = written.args.find((arg) => arg.node === "lifetime");
  if (given !== undefined) return repeated(given.ident.name);
  const inScope: string[] = [];
  let outermostTy: Node | undefined;
  let isInBound = false;
  for (const node of ancestorsOf(tcx, segment)) {
    const decl = node.node === "ty" ? undefined : fnDeclOf(node);
    if (decl?.params.some(({ ty }) => ty === outermostTy)) return repeated("'_");
    if (decl?.output !== undefined && decl.output === outermostTy && allowsElidedOutput(tcx, decl))
      return repeated("'_");
    // The bounds of an `impl Trait` argument are those of a parameter, where nothing is elided.
    isInBound ||= node.node === "ty" && tcx.resolutions.findDef(node)?.kind === "typeParam";
    if (node.node === "ty") outermostTy = isInBound ? undefined : node;
    if (node.node === "anonConst" || (node.node === "item" && (node.kind === "const" || node.kind === "static"))) {
      return repeated("'static");
    }
    const declared =
      "generics" in node ? node.generics.params : node.node === "ty" && node.kind === "fnPtr" ? node.binder : [];
    inScope.push(...declared.filter(({ kind }) => kind === "lifetime").map(({ ident }) => ident.name));
    if (inScope.length >= params.length) return inScope.slice(0, params.length);
    if (node.node === "item" && !tcx.resolutions.findDef(node)?.kind.startsWith("assoc")) break;
  }
  return params.map(({ name }) => name);
}

function typesToAdd(tcx: Tcx, { def, segment, position }: WrongCount, params: readonly GenericParamDef[]): string[] {
  const outer = [...ancestorsOf(tcx, segment)].filter((node) => node.node !== "path").slice(1);
  const isInMethodCall = position !== "value" && outer.find((node) => node.node === "expr")?.kind === "methodCall";
  const item = tcx.isLocal(def) ? itemOf(def) : undefined;
  const inputs = item?.kind === "fn" ? item.sig.decl.params.map(({ ty }) => resOfTy(tcx, ty)) : [];
  return params.map((param) => {
    const isInferable = isInMethodCall || inputs.some((res) => res?.kind === "def" && res.def === param.def);
    return param.sort === "ty" && isInferable ? "_" : param.name;
  });
}

/** The arguments of the kind at fault, as far as the surplus ones stand together. */
function upToSurplusEnd({ written, kind, max }: WrongCount): GenericArg[] {
  const args: GenericArg[] = [];
  for (const arg of written.args) {
    if ((arg.node === "lifetime") === (kind === "lifetime")) args.push(arg);
    else if (args.length > max) break;
  }
  return args;
}

function suggestRemoving(tcx: Tcx, diagnostic: Diagnostic, wrong: WrongCount): void {
  const args = upToSurplusEnd(wrong);
  const { def, segment, written, kind, max, provided } = wrong;
  const excess = provided - max;
  const unbound = def.members.filter(
    (member) => member.kind === "assocTy" && !written.constraints.some(({ ident }) => ident.name === member.name),
  );
  if (def.kind === "trait" && kind === "generic" && unbound.length === excess) {
    const [path, owner] = ancestorsOf(tcx, segment);
    if (owner?.node === "item" && owner.kind === "impl" && owner.trait === path) return;
    const edits = written.args
      .slice(max, max + excess)
      .map(({ span }, index) => ({ span: span.shrinkToLo(), text: `${unbound[index].name} = ` }));
    const s = plural(excess);
    diagnostic.suggestEdits(`replace the generic bound${s} with the associated type${s}`, edits, "MaybeIncorrect");
  } else if (excess >= written.args.length + written.elided.length && written.span !== undefined) {
    const message = `remove the unnecessary ${written.isSugar ? "parenthetical " : ""}generics`;
    diagnostic.suggest(written.span.withLo(segment.ident.span.hi), message, "", "MaybeIncorrect");
  } else if (args.length > max) {
    const span = (args.length === 1 ? args[0].span : args[Math.max(max - 1, 0)].span.shrinkToHi()).to(
      args[args.length - 1].span,
    );
    const what = kind === "lifetime" ? "lifetime" : "unnecessary generic";
    diagnostic.suggest(span, `remove the ${what} argument${plural(args.length - max)}`, "", "MaybeIncorrect");
  }
}

/** `x.into::<T>()` for `Into::<T>::into(x)`. */
function suggestMovingToTrait(
  tcx: Tcx,
  diagnostic: Diagnostic,
  { def, segment, written, max, provided }: WrongCount,
): void {
  const trait = def.parent;
  if (trait?.kind !== "trait" || max > 0 || written.span === undefined) return;
  const takes = tcx.genericsOf(trait).all.length - 1;
  const these = `${agree(provided, "this", "these")} generic argument${plural(provided)}`;
  const message = `consider moving ${these} to the \`${trait.name}\` trait, which takes up to ${takes} argument${plural(provided)}`;
  const [parent, grandparent] = ancestorsOf(tcx, segment);
  const { name, span: nameSpan } = segment.ident;
  if (parent?.node === "expr" && parent.kind === "methodCall") {
    if (provided !== takes) return;
    const [first, last] = [parent.args.at(0), parent.args.at(-1)];
    const rest = first && last ? `, ${first.span.to(last.span).snippet}` : "";
    const generics = insideBrackets(written.span).snippet;
    const call = `${trait.name}::<${generics}>::${name}(${parent.receiver.span.snippet}${rest})`;
    diagnostic.suggest(parent.span, message, call, "MaybeIncorrect");
  } else if (
    parent?.node === "path" &&
    grandparent?.node === "expr" &&
    tcx.resolutions.resOf(parent).unresolved === 0
  ) {
    const onTrait = parent.segments[0].args;
    const given = onTrait?.kind === "angle" ? otherArgCount({ ...written, args: onTrait.args, elided: [] }) : 0;
    if (given + provided !== takes) return;
    const edits = [
      { span: nameSpan, text: `${written.span.snippet}::${name}` },
      { span: written.span.withLo(nameSpan.hi), text: "" },
    ];
    diagnostic.suggestEdits(message, edits, "MaybeIncorrect");
  }
}
