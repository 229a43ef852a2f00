/** Lists the impls and traits that offer an item, and how to name one of them outright. */

import type { Diagnostic, Edit } from "../../../diagnostics/diagnostic.js";
import { type Def, describeDef } from "../../../resolve/def.js";
import { spell } from "../../../resolve/errors/describe.js";
import { tysOf } from "../../../types/generics.js";
import { peelRefs } from "../../../types/inspect.js";
import { Has } from "../../../types/intern.js";
import { SELF_PARAM } from "../../../types/make.js";
import { printDefPath, printDefPathWithArgs } from "../../../types/print.js";
import type { TraitRef, Ty } from "../../../types/terms.js";
import { itemNamed } from "../candidates.js";
import { traitOfSource } from "../search.js";
import { type Site, selfTyAt } from "./site.js";

/** A list is cut after this many, unless just one more would complete it. */
export function shownCount(total: number): number {
  return total === 5 ? 5 : 4;
}

function itemIn({ fcx, lookup }: Site, source: Def): Def | undefined {
  const holders = [source, traitOfSource(fcx, source) ?? source];
  return holders.flatMap((holder) => itemNamed(holder, lookup.name.name) ?? [])[0];
}

export function noteSources(diagnostic: Diagnostic, site: Site, unsorted: readonly Def[], suggests: boolean): void {
  const { tcx } = site.fcx;
  const key = (source: Def): string => `${source.kind === "impl" ? 1 : 0}${printDefPath(tcx, source)}`;
  const sources = [...new Set(unsorted)].sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
  const limit = shownCount(sources.length);
  const paths: Edit[][] = [];
  for (const [index, source] of sources.slice(0, limit).entries()) {
    const item = itemIn(site, source);
    if (item === undefined) continue;
    const number = sources.length > 1 ? `candidate #${index + 1}` : undefined;
    const trait = traitOfSource(site.fcx, source);
    const subject = number ?? "the candidate";
    if (source.kind === "trait") {
      diagnostic.note(`${subject} is defined in the trait \`${printDefPath(tcx, source)}\``, item.span);
    } else {
      const ofTrait = trait === undefined ? "" : ` of the trait \`${printDefPath(tcx, trait)}\``;
      const note = `${subject} is defined in an impl${ofTrait} for the type \`${site.fcx.ecx.print(tcx.typeOf(source))}\``;
      diagnostic.note(note, [item, source].find((def) => tcx.isLocal(def))?.span);
    }
    if (suggests && trait !== undefined) paths.push(...disambiguate(diagnostic, site, trait, item, number));
  }
  paths.sort(([a], [b]) => (a.text < b.text ? -1 : 1));
  diagnostic.suggestAlternatives("use fully-qualified syntax to disambiguate", paths, "MachineApplicable", "inline");
  if (sources.length > limit) diagnostic.note(`and ${sources.length - limit} others`);
}

/** Suggests the call as a path, or gives the edit that qualifies a path. */
function disambiguate(
  diagnostic: Diagnostic,
  site: Site,
  source: Def,
  item: Def,
  number: string | undefined,
): Edit[][] {
  const { fcx, receiver, node, lookup } = site;
  const { tcx } = fcx;
  const [{ span }, name] = [lookup.name, spell(lookup.name)];
  const selfTy = fcx.ecx.print(selfTyAt(site));
  const trait = printDefPath(tcx, source);
  const hasSelf = item.flags.hasSelf === true;
  const prefix = hasSelf ? trait : `<${selfTy} as ${trait}>`;
  if (receiver === undefined) return [[{ span: node.span.until(span), text: `${prefix}::` }]];

  const first = item.kind === "assocFn" ? tcx.fnSigOf(item).inputs[0] : undefined;
  const borrow = first?.kind === "ref" ? (first.isMutable ? "&mut " : "&") : "";
  const firstIsSelf =
    first !== undefined && (peelRefs(first) === tysOf(tcx.identityArgs(item))[0] || first === selfTyAt(site));
  const passed = [...(hasSelf || firstIsSelf ? [receiver] : []), ...(site.args ?? [])];
  const text = `${prefix}::${name}(${borrow}${passed.map((arg) => arg.span.snippet ?? "_").join(", ")})`;
  const message = `disambiguate the ${describeDef(item)} for ${number ?? "the candidate"}`;
  diagnostic.suggest(site.span, message, text, "MachineApplicable", "verbose");
  return [];
}

/** For `value.new()`, where `new` takes no `self`. */
export function suggestAssociatedCall(diagnostic: Diagnostic, site: Site, source: Def): void {
  const { fcx, receiver, lookup } = site;
  const { tcx, infcx } = fcx;
  const { name } = lookup.name;
  const selfTy = selfTyAt(site);
  const ty = source.kind === "impl" ? implementor(site, source) : peelRefs(selfTy);
  const path = ty.kind === "adt" && source.kind === "impl" ? valuePathOf(site, ty.def, ty.args) : fcx.ecx.print(ty);
  if (receiver === undefined) return void diagnostic.help(`try with \`${path}::${name}\``);

  const item = itemNamed(source, name);
  let args = "(...)";
  if (item?.kind === "assocFn") {
    const [first] = tcx.fnSigOf(item).inputs;
    const passed = (site.args ?? []).map((arg) => arg.span.snippet ?? "_");
    const owner = source.kind === "impl" ? tcx.typeOf(source) : selfTy;
    const takesReceiver = first !== undefined && [owner, SELF_PARAM].includes(peelRefs(first));
    const borrow = first?.kind === "ref" ? (first.isMutable ? "&mut " : "&") : "";
    if (takesReceiver) passed.unshift(`${borrow}${receiver.span.snippet ?? "_"}`);
    args = `(${passed.join(", ")})`;
  }
  const isComplete = args !== "(...)" && !(infcx.resolve(ty).flags & Has.infer);
  const applicability = isComplete ? "MachineApplicable" : "HasPlaceholders";
  diagnostic.suggest(
    site.span,
    "use associated function syntax instead",
    `${path}::${name}${args}`,
    applicability,
    "verbose",
  );
}

/** The type among the receiver's dereferences that the impl is for. */
function implementor(site: Site, impl: Def): Ty {
  const { fcx, lookup } = site;
  const target = fcx.tcx.typeOf(impl, fcx.infcx.freshArgs(lookup.name.span, impl));
  const autoderef = fcx.autoderef(lookup.name.span, selfTyAt(site));
  for (let ty = autoderef.next(); ty !== undefined; ty = autoderef.next()) {
    if (fcx.canEq(ty, target)) return fcx.resolveVars(ty);
  }
  return target;
}

/** `Vec::<u8>`, with `_` for each argument that cannot be written. */
function valuePathOf({ fcx, lookup }: Site, def: Def, args: TraitRef["args"]): string {
  const UNWRITABLE = Has.infer | Has.closure | Has.opaque;
  const writable = args.map((arg) =>
    arg.sort === "ty" && arg.flags & UNWRITABLE ? fcx.newVar(lookup.name.span) : arg,
  );
  const path = printDefPathWithArgs(fcx.tcx, def, writable);
  return path.replace(/^([\w:]*\w)</, "$1::<");
}
