/** What an item's interface exposes: E0446, and the lints `private_interfaces` and `private_bounds`. */

import { explicitClausesOf } from "../../lower/index.js";
import { type Def, moduleOf, type Visibility, variantsOf } from "../../resolve/def.js";
import { isAssociatedItem, isAtLeast } from "../../resolve/graph.js";
import { narrower } from "../../resolve/reach.js";
import { query, type Tcx } from "../../types/tcx.js";
import type { Term } from "../../types/terms.js";
import { isExported } from "../exports.js";
import { leakedByAssociatedType, morePrivateThanItem } from "./errors.js";
import { type Mention, MentionSearch } from "./mentions.js";

/** The local types and traits that the terms name. */
function mentionsIn(tcx: Tcx, terms: readonly Term[], entersProjections = true): Mention[] {
  const found: Mention[] = [];
  const note = (mention: Mention) => {
    if (tcx.isLocal(mention.def)) found.push(mention);
    return false;
  };
  const search = new MentionSearch(tcx, note, entersProjections);
  for (const term of terms) search.search(term);
  return found;
}

function headerOf(tcx: Tcx, impl: Def): Term[] {
  return [tcx.implTraitRefOf(impl) ?? tcx.typeOf(impl)];
}

/** The types that a user of the definition meets. */
function typesOf(tcx: Tcx, def: Def): Term[] {
  const defaults = def.kind === "field" ? [] : tcx.genericsOf(def).own.flatMap((param) => tcx.defaultOf(param) ?? []);
  if (def.kind === "fn" || def.kind === "assocFn") return [...defaults, tcx.fnSigOf(def)];
  const isTyped = ["const", "static", "tyAlias", "assocConst", "field"].includes(def.kind);
  return isTyped || (def.kind === "assocTy" && def.flags.hasValue) ? [...defaults, tcx.typeOf(def)] : defaults;
}

function boundsOf(tcx: Tcx, def: Def): Term[] {
  if (def.kind === "field" || def.flags.isTraitImpl) return [];
  const onItself = def.kind === "assocTy" && def.parent?.kind === "trait" ? tcx.itemBoundsOf(def) : [];
  return [...explicitClausesOf(tcx, def), ...onItself].map(({ predicate }) => predicate);
}

const HAS_INTERFACE: readonly string[] = [
  "fn",
  "const",
  "static",
  "tyAlias",
  "struct",
  "union",
  "enum",
  "trait",
  "traitAlias",
  "impl",
];

/** An item, and then the fields or associated items whose interfaces are part of it. */
function partsOf(item: Def): readonly Def[] {
  if (!HAS_INTERFACE.includes(item.kind)) return [];
  return [item, ...(item.kind === "enum" ? variantsOf(item).flatMap(({ members }) => members) : item.members)];
}

/** An impl is as visible as the least visible thing in its header; `visibilityOf` says how visible each is. */
function visibilityWithin(tcx: Tcx, part: Def, item: Def, visibilityOf: (def: Def) => Visibility): Visibility {
  const header = item.kind === "impl" ? mentionsIn(tcx, headerOf(tcx, item), false).map(({ def }) => def) : [item];
  const outer = header.map(visibilityOf).reduce(narrower, "public");
  return part === item || item.flags.isTraitImpl || item.kind === "trait" ? outer : narrower(part.visibility, outer);
}

/** How far each type and trait can be got at: by its name, or through the interface of something that can. */
const reachOf = query((tcx): ((def: Def) => Visibility) => {
  const raised = new Map<Def, Visibility>();
  const reach = (def: Def) => raised.get(def) ?? tcx.resolutions.effectiveVisibilityOf(def).reexported;
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    for (const item of tcx.resolutions.items) {
      for (const part of partsOf(item)) {
        const outer = visibilityWithin(tcx, part, item, reach);
        if (outer === moduleOf(item)) continue;
        for (const { def } of mentionsIn(tcx, [...typesOf(tcx, part), ...boundsOf(tcx, part)])) {
          const wider = narrower(def.visibility, outer);
          if (isAtLeast(reach(def), wider)) continue;
          raised.set(def, wider);
          hasGrown = true;
        }
      }
    }
  }
  return reach;
});

/** Whether another crate can get at an item, or at a member, variant or field of one. */
export function isReachable(tcx: Tcx, def: Def): boolean {
  const { parent } = def;
  if (parent === undefined) return true;
  if (def.kind !== "impl" && def.visibility !== "public") return false;
  const isPart = isAssociatedItem(def) || def.kind === "variant" || def.kind === "field" || def.kind === "ctor";
  if (isPart) return isReachable(tcx, parent);

  if (def.kind === "impl") return mentionsIn(tcx, headerOf(tcx, def), false).every((it) => isReachable(tcx, it.def));
  return isExported(tcx, def) || reachOf(tcx, undefined)(def) === "public";
}

export function checkInterface(tcx: Tcx, item: Def): void {
  // What can be named in a module is visible throughout it.
  if (item.kind !== "impl" && item.visibility === moduleOf(item)) return;
  const { lints } = tcx.sess;
  const isLinted = lints.isEnabled("private_interfaces", item.node) || lints.isEnabled("private_bounds", item.node);
  for (const part of partsOf(item)) {
    if (!isLinted && part.kind !== "assocTy") continue;
    const required = visibilityWithin(tcx, part, item, ({ visibility }) => visibility);
    if (required === moduleOf(item)) continue;
    const types = typesOf(tcx, part);
    const check = (lint: string, terms: readonly Term[], mayLeak: boolean) => {
      for (const mention of mentionsIn(tcx, terms)) {
        if (isAtLeast(mention.def.visibility, required)) continue;
        const reach = mayLeak ? visibilityWithin(tcx, part, item, reachOf(tcx, undefined)) : undefined;
        if (reach === undefined) tcx.sess.report(leakedByAssociatedType(tcx, part, mention));
        else if (!isAtLeast(mention.def.visibility, reach))
          lints.report(lint, part.node, () => morePrivateThanItem(tcx, part, reach, mention));
      }
    };
    check("private_bounds", boundsOf(tcx, part), part.kind !== "assocTy" || item.kind === "trait");
    check("private_interfaces", types, part.kind !== "assocTy");
  }
}
