/** What a bad path may have meant: a name that could be imported, a similar one, or one that is just out of reach. */

import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { GenericBound, PathSegment } from "../../syntax/ast.js";
import { printPath } from "../../syntax/print.js";
import { type Candidate, findImportCandidates } from "../candidates.js";
import type { Def } from "../def.js";
import { defOfRes, type Module, type NameRes } from "../graph.js";
import { hygieneOf, leavingDefinition } from "../hygiene.js";
import type { LateContext } from "../late/context.js";
import { findIn, lexicalQuery } from "../late/lexical.js";
import { isExpected, namespaceOf } from "../late/sources.js";
import { resolvePath } from "../lookup/paths.js";
import { fullDef } from "../resolutions.js";
import { append } from "../tables.js";
import type { BadPath } from "./bad-paths.js";
import { compareNames, describeRes } from "./describe.js";
import { closestName, type KnownName, namesInModule, namesInScopes } from "./typos.js";

export function importCandidatesFor({ late, ident, source, res }: BadPath): Candidate[] {
  const actual = defOfRes(res);
  const all = findImportCandidates(late.cx, ident, namespaceOf(source), late.scope, (it) => isExpected(source, it));
  const candidates = all.filter(({ def }) => def === undefined || def !== actual);
  const ordinary = candidates.filter(
    ({ path }) => path[1] !== "intrinsics" || (path[0] !== "std" && path[0] !== "core"),
  );
  return ordinary.length > 0 ? ordinary : candidates;
}

/** For `io::Error`, the modules called `io` that have an `Error`. */
export function modulesWithNextName({ late: { cx, scope }, ident, next }: BadPath): Candidate[] {
  if (next === undefined) return [];
  return findImportCandidates(
    cx,
    ident,
    "type",
    scope,
    (res) => defOfRes(res)?.kind === "mod" && defOfRes(res) !== scope.module.def && hasName(res, next, cx),
  );
}

function hasName(res: NameRes, { ident }: PathSegment, cx: LateContext["cx"]): boolean {
  const def = defOfRes(res);
  return (
    def !== undefined &&
    cx.entriesOf(cx.moduleFor(def)).some(({ name, best }) => name === ident.name && best !== undefined)
  );
}

/** A variant is not a type, but its enum is. Returns the enums that it suggested. */
export function suggestEnumOfVariant({
  late,
  diagnostic,
  ident,
  source,
  res,
  span,
  next,
  segments,
}: BadPath): string[] {
  if (source.kind !== "type") return [];
  const variants = findImportCandidates(late.cx, ident, "type", late.scope, (it) => defOfRes(it)?.kind === "variant")
    .map(({ path }) => ({ variant: path.join("::"), owner: path.slice(0, -1).join("::") }))
    .filter(({ owner }) => !owner.startsWith("std::prelude::"))
    .sort((a, b) => compareNames(a.variant, b.variant));
  if (variants.length === 0) return [];
  const others = ["", " and 1 other"][variants.length - 1] ?? ` and ${variants.length} others`;
  const lead = res === undefined ? `there is an enum variant \`${variants[0].variant}\`${others}; ` : "";
  const place = next === undefined ? span : segments[0].ident.span.to(ident.span);
  diagnostic.suggestAlternatives(
    `${lead}try using the variant's enum`,
    variants.map(({ owner }) => [{ span: place, text: owner }]),
    "MachineApplicable",
    "inline",
  );
  return variants.map(({ owner }) => owner);
}

export function moduleBefore({ late, segments }: BadPath): Module | undefined {
  const result =
    segments.length > 1 ? resolvePath(late.cx, segments.slice(0, -1), "type", lexicalQuery(late)) : undefined;
  return result?.kind === "module" && typeof result.base === "object" ? result.base : undefined;
}

export function closestInScope(bad: BadPath): KnownName | undefined {
  const { late, source, ident, next, segments } = bad;
  const accepts = (res: NameRes) => isExpected(source, res);
  const module = moduleBefore(bad);
  const names = segments.length === 1 ? namesInRibs(bad) : module ? namesInModule(late.cx, module, accepts) : [];
  const continues = ({ name, res }: KnownName) => {
    const kind = defOfRes(res)?.kind;
    return (
      next === undefined || !(kind === "struct" || kind === "enum" || kind === "union") || name !== next.ident.name
    );
  };
  return closestName(names.filter(continues), ident.name);
}

function namesInRibs({ late, source, ident }: BadPath): KnownName[] {
  const accepts = (res: NameRes) => isExpected(source, res);
  const ns = namespaceOf(source);
  const names: KnownName[] = [];
  let hygiene = hygieneOf(ident);
  for (const rib of late.ribs[ns].toReversed()) {
    const { is } = rib;
    for (const name of rib.names.keys()) {
      const named = findIn(rib, { name, span: ident.span }, ns === "value" ? hygiene : undefined);
      if (named && accepts(named.value)) names.push({ name, res: named.value, span: named.ident.span });
    }
    if (is.kind === "macroDefinition") hygiene = leavingDefinition(hygiene, is.definition);
    if (is.kind === "block") names.push(...namesInModule(late.cx, is.module, accepts));
    if (is.kind === "module")
      return [...names, ...namesInScopes(late.cx, { ...late.scope, module: is.module }, ns, accepts)];
  }
  return names;
}

/** `Item` for the `T::Item` of a bound on a parameter in scope. */
export function suggestAssociatedTypeOfBound({ late, diagnostic, ident, segments, source }: BadPath): boolean {
  if ((source.kind !== "type" && source.kind !== "trait") || segments.length > 1 || segments[0].args !== undefined)
    return false;
  const traitsByParam = new Map<string, string[]>();
  let args = "";
  const note = (param: string, bounds: readonly GenericBound[]) => {
    for (const bound of bounds) {
      const found = bound.kind === "trait" && bound.binder.length === 0 ? late.tables.paths.get(bound.path) : undefined;
      const member =
        found && fullDef(found)?.members.find(({ kind, name }) => kind === "assocTy" && name === ident.name);
      if (member === undefined || bound.kind !== "trait") continue;
      append(traitsByParam, param, printPath(bound.path));
      args = placeholderArguments(member);
    }
  };
  const { item: outer, associatedItem } = late.around;
  for (const item of [outer, outer?.kind === "impl" ? associatedItem : undefined]) {
    if (item === undefined || !("generics" in item)) continue;
    for (const param of item.generics.params) note(param.ident.name, param.bounds);
    for (const predicate of item.generics.predicates) {
      const path = predicate.kind === "bound" && predicate.ty.kind === "path" ? predicate.ty.path : undefined;
      const found = path && late.tables.paths.get(path);
      const param = found && fullDef(found);
      if (predicate.kind === "bound" && param?.kind === "typeParam") note(param.name, predicate.bounds);
    }
  }
  const prefixes = [...traitsByParam].flatMap(([param, traits]) =>
    new Set(traits).size === 1 ? param : [...new Set(traits)].map((trait) => `<${param} as ${trait}>`),
  );
  diagnostic.suggestAlternatives(
    "you might have meant to use an associated type of the same name",
    prefixes.sort().map((prefix) => [{ span: ident.span, text: `${prefix}::${ident.name}${args}` }]),
    "MaybeIncorrect",
  );
  return prefixes.length > 0;
}

/** `<'_, _>` for a generic associated type of this crate. */
function placeholderArguments({ node }: Def): string {
  const params = node?.node === "item" && "generics" in node ? node.generics.params : [];
  return params.length === 0 ? "" : `<${params.map(({ kind }) => (kind === "lifetime" ? "'_" : "_")).join(", ")}>`;
}

export function onlyItemOfTrait(bad: BadPath): KnownName | undefined {
  const module = bad.source.kind === "traitItem" ? moduleBefore(bad) : undefined;
  const items = module === undefined ? [] : namesInModule(bad.late.cx, module, (res) => isExpected(bad.source, res));
  return items.length === 1 ? items[0] : undefined;
}

/** The right kind of thing has this very name, but something nearer hides it. */
export function labelShadowed({ diagnostic, ident, span }: BadPath, closest: KnownName | undefined): boolean {
  if (closest?.name !== ident.name || closest.span?.file !== span.file || defOfRes(closest.res) === undefined)
    return false;
  diagnostic.label(closest.span, `you might have meant to refer to this ${describeRes(closest.res)}`);
  return true;
}

export function noteBindingInEndedBlock({ late, diagnostic, ident, segments }: BadPath): boolean {
  const named = segments.length === 1 ? late.lastBlock?.find(ident.name, hygieneOf(ident)) : undefined;
  if (named === undefined) return false;
  diagnostic.help(
    `the binding \`${ident.name}\` is available in a different scope in the same function`,
    named.ident.span,
  );
  return true;
}

/** Only an item of another crate is suggested by its `#[doc(alias)]`. */
export function suggestDocAlias(bad: BadPath): boolean {
  const { late, diagnostic, ident, segments } = bad;
  const aliased = (res: NameRes) => {
    const def = defOfRes(res);
    return def !== undefined && !late.cx.isLocal(def) && def.flags.docAliases?.includes(ident.name) === true;
  };
  const module = segments.length === 1 ? late.cx.moduleFor(late.scope.module.nearestMod) : moduleBefore(bad);
  const def = module && defOfRes(namesInModule(late.cx, module, aliased)[0]?.res);
  if (def === undefined) return false;
  diagnostic.suggest(
    ident.span,
    `\`${def.name}\` has a name defined in the doc alias attribute as \`${ident.name}\``,
    def.name,
    "MaybeIncorrect",
  );
  return true;
}

const FOREIGN_TYPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    byte: "u8",
    short: "i16",
    Bool: "bool",
    Boolean: "bool",
    boolean: "bool",
    int: "i32",
    long: "i64",
    float: "f32",
    double: "f64",
  }),
);

/** A label, a name that hygiene hides, or another language's word for a type. */
export function explainLookalikes({ late, diagnostic, ident, segments, source, span, res }: BadPath): void {
  if (res !== undefined || segments.length > 1 || (source.kind !== "expr" && source.kind !== "type")) return;
  for (const rib of late.labelRibs) {
    const label = rib.find(`'${ident.name}`);
    if (label === undefined) continue;
    diagnostic.label(label.ident.span, "a label with a similar name exists");
    if (source.kind !== "expr" || source.parent?.kind !== "break") continue;
    diagnostic.suggest(span, "use the similarly named label", label.ident.name, "MaybeIncorrect");
    late.unusedLabels.delete(label.value);
  }
  noteHiddenByHygiene(late, diagnostic, ident.name, span);
  const type = FOREIGN_TYPES.get(ident.name);
  if (type !== undefined) diagnostic.suggest(span, "perhaps you intended to use this type", type, "MaybeIncorrect");
}

function noteHiddenByHygiene(late: LateContext, diagnostic: Diagnostic, name: string, use: Span): void {
  const call = use.sourceCallSite;
  for (const rib of late.ribs.value.toReversed()) {
    const written = rib.find(name)?.ident.span;
    if (written === undefined || written.sourceCallSite.lo >= call.lo || (!written.fromExpansion && !use.fromExpansion))
      continue;
    const verb = written.fromExpansion ? "is defined here" : "exists";
    diagnostic.help(`an identifier with the same name ${verb}, but is not accessible due to macro hygiene`, written);
    return;
  }
}
