/** The part of E0599 that says "the method exists, but its trait bounds were not satisfied". */
import { type Diagnostic, MultiSpan } from "../../../diagnostics/diagnostic.js";
import { plural, quoted } from "../../../diagnostics/wording.js";
import { genericsNodeOf, whereClauseTail } from "../../../explain/generics-syntax.js";
import { onUnimplementedNote } from "../../../explain/index.js";
import { prefixString } from "../../../explain/mismatch/index.js";
import type { Def } from "../../../resolve/def.js";
import { compareSpans, type Span } from "../../../source/span.js";
import type { ItemOf } from "../../../syntax/ast.js";
import { selfTyOf } from "../../../types/generics.js";
import { isLibraryAdt, peelRefs, principalOf } from "../../../types/inspect.js";
import { mkProjection } from "../../../types/make.js";
import { withSelfTy } from "../../../types/predicates.js";
import { FORCE_TRIMMED, type PrintOptions, printTerm, printTraitPath } from "../../../types/print.js";
import type { Predicate, ProjectionPredicate, TraitPredicate } from "../../../types/terms.js";
import type { UnmetBound } from "../match.js";
import { suggestDerives } from "./derives.js";
import { describeSought, isReceiverTy, type Site, selfTyAt } from "./site.js";

type Bound = TraitPredicate | ProjectionPredicate;

export interface UnmetSummary {
  /** The bounds that each type fails, to be said at its definition. */
  readonly failures: ReadonlyMap<Def, readonly string[]>;
  readonly hasOwnLabel: boolean;
  /** Whether any bound was listed. */
  readonly isListed: boolean;
  /** Whether a fix was suggested, which makes talk of other traits a distraction. */
  readonly hasFix: boolean;
}

/** rustc leaves out the type from a bound longer than this, where the type is being pointed at. */
const LONG_BOUND = 50;

function isBound(predicate: Predicate | undefined): predicate is Bound {
  return predicate?.kind === "trait" || predicate?.kind === "projects";
}

export function explainUnmetBounds(diagnostic: Diagnostic, site: Site, unmet: readonly UnmetBound[]): UnmetSummary {
  const printer = new BoundPrinter(site);
  const pointedAt = noteOrigins(diagnostic, site, unmet, printer);
  const restrictions = new Restrictions(site);
  const lines = new Set<string>();
  for (const { predicate, parent } of unmet) {
    if (!isBound(predicate)) continue;
    const text = printer.print(predicate);
    restrictions.consider(predicate, parent, text);
    const line = isBound(parent) ? `\`${text}\`\nwhich is required by \`${printer.print(parent)}\`` : quoted(text);
    if (!pointedAt.has(predicate)) lines.add(line);
  }
  const isRestricted = restrictions.suggest(diagnostic);
  const { failures } = printer;
  if (lines.size === 0 && pointedAt.size === 0) {
    return { failures, hasOwnLabel: false, isListed: false, hasFix: isRestricted };
  }

  const { fcx, lookup } = site;
  const selfTy = selfTyAt(site);
  const sole = soleMissingTrait(site, unmet);
  const custom = sole && onUnimplementedNote(fcx.ecx, sole, fcx.obligation(fcx.cause(lookup.name.span), sole));
  diagnostic.message =
    custom?.message ??
    `the ${describeSought(site)} \`${lookup.name.name}\` exists for ${prefixString(selfTy)} \`${fcx.ecx.print(selfTy)}\`, but its trait bounds were not satisfied`;
  if (custom?.label !== undefined) diagnostic.label(lookup.name.span, custom.label);
  if (lines.size > 0) diagnostic.note(`the following trait bounds were not satisfied:\n${[...lines].join("\n")}`);
  for (const note of custom?.notes ?? []) diagnostic.note(note);
  if (isLibraryAdt(selfTy, "HashSet") && unmet.some(lacksHasher)) {
    diagnostic.help("you might have intended to use a HashMap instead");
  }
  const derives = suggestDerives(
    fcx,
    diagnostic,
    unmet.map(({ predicate }) => predicate),
  );
  if (unmet.some(({ origin }) => origin?.def.flags.isDerived && fcx.tcx.isLocal(origin.def))) {
    diagnostic.help("consider manually implementing the trait to avoid undesired bounds");
  }
  return { failures, hasOwnLabel: custom?.label !== undefined, isListed: true, hasFix: isRestricted || derives };
}

function lacksHasher({ predicate }: UnmetBound): boolean {
  return predicate.kind === "trait" && predicate.def.crate.isLibrary && predicate.def.name === "BuildHasher";
}

/** If all that is missing is one trait, and the receiver lacks it, that trait's own wording is used. */
function soleMissingTrait(site: Site, unmet: readonly UnmetBound[]): TraitPredicate | undefined {
  const predicates = unmet.map(({ predicate }) => predicate);
  const own = predicates.filter((each) => each.kind === "trait").find((each) => isReceiverTy(site, selfTyOf(each)));
  return predicates.every((each) => each.kind === "trait" && each.def === own?.def) ? own : undefined;
}

/** Prints bounds, and remembers each against the type that fails it. */
class BoundPrinter {
  readonly failures = new Map<Def, string[]>();

  constructor(private readonly site: Site) {}

  print(bound: Bound): string {
    const { fcx, lookup } = this.site;
    const text = this.#text(bound);
    const quiet = (): string => this.#text(withSelfTy(bound, fcx.newVar(lookup.name.span)), FORCE_TRIMMED);
    const selfTy = selfTyOf(bound);
    const def = selfTy.kind === "dyn" ? principalOf(selfTy)?.def : "def" in selfTy ? selfTy.def : undefined;
    if (def !== undefined && ["adt", "dyn", "closure"].includes(selfTy.kind)) {
      const shown = selfTy.kind === "closure" || text.length > LONG_BOUND ? quiet() : text;
      this.failures.set(def, [...(this.failures.get(def) ?? []), quoted(shown)]);
    }
    return text;
  }

  #text(bound: Bound, options?: PrintOptions): string {
    const { tcx } = this.site.fcx;
    return bound.kind === "trait"
      ? `${printTerm(tcx, selfTyOf(bound), options)}: ${printTraitPath(tcx, { def: bound.def, args: bound.args }, options)}`
      : `${printTerm(tcx, mkProjection(bound.def, bound.args), options)} = ${printTerm(tcx, bound.ty, options)}`;
  }
}

interface OriginNote {
  readonly key: Span;
  readonly place: MultiSpan;
  readonly bounds: Bound[];
}

/** A note for each impl or item of this crate that states an unmet bound. Gives the bounds so covered. */
function noteOrigins(
  diagnostic: Diagnostic,
  { fcx }: Site,
  unmet: readonly UnmetBound[],
  printer: BoundPrinter,
): Set<Predicate> {
  const notes: OriginNote[] = [];
  const mark = (key: Span, bound: Bound, primary: readonly Span[], labels: readonly [Span, string][]): void => {
    let note = notes.find((each) => each.key.equals(key));
    if (note === undefined) {
      note = { key, place: new MultiSpan(), bounds: [] };
      notes.push(note);
    }
    const { place } = note;
    note.bounds.push(bound);
    place.primary.push(...primary.filter((span) => !place.primary.some((known) => known.equals(span))));
    for (const [span, text] of labels)
      if (!place.labels.some((known) => known.span.equals(span))) place.label(span, text);
  };
  const lacksSized = unmet.some(
    ({ predicate }) => predicate.kind === "trait" && predicate.def.flags.langItem === "sized",
  );
  for (const { predicate, parent, origin } of unmet) {
    const item = origin && fcx.tcx.isLocal(origin.def) ? origin.def.node : undefined;
    if (origin === undefined || item?.node !== "item" || !isBound(predicate)) continue;
    const introduced: [Span, string] = [origin.span, "unsatisfied trait bound introduced here"];
    if (item.kind !== "impl") {
      mark(origin.def.nameSpan, predicate, [origin.span], [[origin.def.nameSpan, ""], introduced]);
    } else if (origin.def.flags.isDerived) {
      const derive = item.span.expansion?.callSite ?? item.span;
      const needs = `type parameter would need to implement \`${predicate.def.name}\``;
      const label = predicate.kind === "trait" ? needs : "unsatisfied trait bound introduced in this `derive` macro";
      mark(derive, predicate, [origin.span], [[origin.span, label]]);
    } else {
      if (lacksSized) suggestRelaxingSized(diagnostic, item, origin.span);
      if (isBound(parent)) printer.print(parent);
      const header = [...(item.trait === undefined ? [] : [item.trait.span]), item.selfTy.span];
      mark(
        item.selfTy.span,
        predicate,
        [origin.span],
        [introduced, ...header.map((span): [Span, string] => [span, ""])],
      );
    }
  }
  for (const { place, bounds } of notes.sort((a, b) => compareSpans(a.key, b.key))) {
    const texts = [...new Set(bounds.map((bound) => quoted(printer.print(bound))))].sort();
    place.primary.sort(compareSpans);
    diagnostic.note(
      texts.length === 1
        ? `trait bound ${texts[0]} was not satisfied`
        : `the following trait bounds were not satisfied:\n${texts.join("\n")}`,
      place,
    );
  }
  return new Set(notes.flatMap(({ bounds }) => bounds));
}

function suggestRelaxingSized(diagnostic: Diagnostic, { generics }: ItemOf<"impl">, bound: Span): void {
  const param = generics.params.find(({ span }) => span.equals(bound));
  if (param === undefined) return;
  const [after, text] = param.colonSpan === undefined ? [param.span, ": ?Sized"] : [param.colonSpan, " ?Sized +"];
  const message = "consider relaxing the type parameter's implicit `Sized` bound";
  diagnostic.suggest(after.shrinkToHi(), message, text, "MachineApplicable", "verbose");
}

/** The where-clauses that would give type parameters the bounds that they lack. */
class Restrictions {
  readonly #byItem = new Map<Def, Set<string>>();
  readonly #suggested = new Set<Predicate | undefined>();

  constructor(private readonly site: Site) {}

  consider(bound: Bound, parent: Predicate | undefined, text: string): void {
    if (selfTyOf(bound).kind !== "param" || this.#suggested.has(bound) || this.#suggested.has(parent)) return;
    const item = this.#itemToRestrict(bound) ?? this.#itemToRestrict(parent);
    if (item === undefined) return;
    this.#suggested.add(bound);
    this.#byItem.set(item, (this.#byItem.get(item) ?? new Set<string>()).add(text));
  }

  #itemToRestrict(predicate: Predicate | undefined): Def | undefined {
    if (predicate?.kind !== "trait") return undefined;
    const { tcx, frame } = this.site.fcx;
    const selfTy = selfTyOf(predicate);
    if (selfTy.kind === "param") return frame.def.kind === "fn" ? frame.def : undefined;
    return selfTy.kind === "adt" && tcx.isLocal(selfTy.def) ? selfTy.def : undefined;
  }

  suggest(diagnostic: Diagnostic): boolean {
    if (peelRefs(selfTyAt(this.site)).kind === "param") return false;
    for (const [item, bounds] of this.#byItem) {
      const generics = genericsNodeOf(item);
      if (generics === undefined) continue;
      const { span, lead } = whereClauseTail(generics);
      const message = `consider restricting the type parameter${plural(bounds.size)} to satisfy the trait bound${plural(bounds.size)}`;
      diagnostic.suggest(span, message, `${lead} ${[...bounds].sort().join(", ")}`, "MaybeIncorrect", "verbose");
    }
    return this.#byItem.size > 0;
  }
}
