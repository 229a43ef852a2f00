/** Suggestions for a lookup that may have had the wrong name. */

import type { Diagnostic, Edit } from "../../../diagnostics/diagnostic.js";
import { findBestMatch } from "../../../diagnostics/similar-names.js";
import { articleFor } from "../../../diagnostics/wording.js";
import { memberNamed } from "../../../lower/associated.js";
import { type Def, describeDef } from "../../../resolve/def.js";
import { instantiateWithErased } from "../../../types/binders.js";
import { tyAt } from "../../../types/generics.js";
import { isLibraryAdt } from "../../../types/inspect.js";
import { printDefPath } from "../../../types/print.js";
import type { Ty } from "../../../types/terms.js";
import { mayCoerce } from "../../coerce/coerce.js";
import { valueItemsOf } from "../candidates.js";
import { probe } from "../probe.js";
import { type Site, selfTyAt } from "./site.js";
import { shownCount } from "./sources.js";

export function suggestSimilarItem(diagnostic: Diagnostic, site: Site, item: Def): void {
  const { fcx, lookup, args } = site;
  const kind = describeDef(item);
  const message = `there is ${articleFor(kind)} ${kind} \`${item.name}\` with a similar name`;
  const takes =
    item.kind === "assocFn" ? fcx.tcx.fnSigOf(item).inputs.length - (item.flags.hasSelf ? 1 : 0) : undefined;
  const fits = takes === undefined ? lookup.mode === "path" && !args?.length : takes === args?.length;
  if (fits) diagnostic.suggest(lookup.name.span, message, item.name, "MaybeIncorrect", "verbose");
  else diagnostic.help(item.flags.hasSelf && args ? `${message}, but with different arguments` : message, item.span);
}

/** The library marks some methods with what other languages call them. Gives the name suggested. */
export function suggestConfusable(diagnostic: Diagnostic, site: Site): string | undefined {
  const { fcx, lookup, args } = site;
  const { tcx, infcx } = fcx;
  const { name, span } = lookup.name;
  const selfTy = selfTyAt(site);
  if (selfTy.kind !== "adt") return undefined;
  for (const method of valueItemsOf(tcx.inherentImplsOf(selfTy.def))) {
    if (method.kind !== "assocFn" || !method.flags.internal?.rustc_confusables?.includes(name)) continue;
    const message = `you might have meant to use \`${method.name}\``;
    if (args === undefined) {
      diagnostic.note(`you might have meant to use method \`${method.name}\``, method.span);
      return method.name;
    }
    const params = infcx.instantiateWithFresh(span, tcx.fnSigOf(method, infcx.freshArgs(span, method))).inputs.slice(1);
    const fits = (param: Ty, index: number): boolean =>
      mayCoerce(fcx, fcx.typeOf(args[index]) ?? fcx.newVar(span), param);
    if (params.length !== args.length || !params.every(fits)) continue;
    diagnostic.suggest(span, message, method.name, "MaybeIncorrect", "verbose");
    return method.name;
  }
  return undefined;
}

export function suggestSimilarVariant(diagnostic: Diagnostic, site: Site): void {
  const selfTy = selfTyAt(site);
  if (selfTy.kind !== "adt" || selfTy.def.kind !== "enum") return;
  const variants = selfTy.def.members;
  const best = findBestMatch(
    variants.map(({ name }) => name),
    site.lookup.name.name,
  );
  const variant = variants.find(({ name }) => name === best);
  if (variant === undefined) return;
  diagnostic.suggestEdits("there is a variant with a similar name", respell(site, variant), "HasPlaceholders");
}

/** The edits that name the variant and give it the fields of its shape. */
function respell({ fcx, lookup, node, args, span: call, receiver }: Site, variant: Def): Edit[] {
  const { span } = lookup.name;
  const rename: Edit = { span, text: variant.name };
  const parent = fcx.parentOf(node);
  const isValue =
    node.node === "expr" && (parent?.node === "expr" || (parent?.node === "stmt" && parent.kind === "semi"));
  if (receiver !== undefined || !isValue) return [rename];
  const replace = (text: string): Edit[] => [{ span: span.withHi(call.hi), text }];
  const fields = variant.members;
  if (variant.flags.shape === "unit") return replace(variant.name);
  if (variant.flags.shape === "named") {
    const values = fields.map(({ name }) => `${name}: /* value */`).join(", ");
    return replace(`${variant.name} ${fields.length === 0 ? "{}" : `{ ${values} }`}`);
  }
  const values = fields.map((field) => `/* ${fcx.ecx.print(fcx.tcx.typeOf(field))} */`).join(", ");
  if (args === undefined) return replace(`${variant.name}(${values})`);
  if (args.length === 0) return [rename, { span: call.withLo(node.span.hi), text: `(${values})` }];
  if (args.length === fields.length) return [rename];
  return [rename, { span: args[0].span.to(args[args.length - 1].span), text: values }];
}

/** `Self::Output(..)`, where the associated type is a tuple struct: a type is no constructor. */
export function suggestNamingConstructor(diagnostic: Diagnostic, { fcx: { tcx }, node, lookup }: Site): void {
  if (!("path" in node)) return;
  const { res, unresolved } = tcx.resolutions.resOf(node.path);
  if (res.kind !== "selfAlias" || unresolved !== 1) return;
  const alias = memberNamed(tcx, res.owner, lookup.name.name, "assocTy");
  const ty = alias && tcx.typeOf(alias);
  if (ty?.kind !== "adt" || ty.def.flags.shape !== "tuple") return;
  const path = printDefPath(tcx, ty.def);
  diagnostic.suggest(
    node.span,
    `to construct a value of type \`${path}\`, use the explicit path`,
    path,
    "MachineApplicable",
  );
}

/** For `Type::nope()`, lists the functions that make a `Type`. */
export function noteBuilders(diagnostic: Diagnostic, site: Site): void {
  const { fcx, lookup } = site;
  const { tcx } = fcx;
  const selfTy = selfTyAt(site);
  if (selfTy.kind !== "adt") return;
  const isSelf = (ty: Ty): boolean => fcx.canEq(ty, selfTy);
  const builders = valueItemsOf(tcx.inherentImplsOf(selfTy.def)).flatMap((item) => {
    if (item.kind !== "assocFn" || item.flags.hasSelf || !fcx.canAccess(item) || item.name.startsWith("_")) return [];
    const { output } = instantiateWithErased(tcx.fnSigOf(item, fcx.infcx.freshArgs(lookup.name.span, item)));
    const isWrapped = output.kind === "adt" && ["Option", "Result"].some((name) => isLibraryAdt(output, name));
    const isDirect = output.kind === "adt" && isSelf(output);
    if (!isDirect && !(isWrapped && isSelf(tyAt(output.args, 0)))) return [];
    return probe(fcx, { ...lookup, name: { ...lookup.name, name: item.name } }).kind === "found"
      ? [{ item, output }]
      : [];
  });
  if (builders.length === 0) return;
  const shown = fcx.ecx.print(selfTy);
  if (builders.length === 1) {
    const [{ item, output }] = builders;
    const advice = `consider using \`${printDefPath(tcx, item)}\` which returns \`${fcx.ecx.print(output)}\``;
    return void diagnostic.note(`if you're trying to build a new \`${shown}\`, ${advice}`, item.span);
  }
  const listed = builders.slice(0, shownCount(builders.length)).map(({ item }) => item);
  const more = builders.length > listed.length ? [`and ${builders.length - listed.length} others`] : [];
  const heading = `if you're trying to build a new \`${shown}\` consider using one of the following associated functions:`;
  diagnostic.note(
    [heading, ...listed.map((item) => printDefPath(tcx, item)), ...more].join("\n"),
    listed.map(({ span }) => span),
  );
}
