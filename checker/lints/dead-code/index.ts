/** `dead_code`: reports the outermost definitions that nothing uses, and those of one parent together. */

import { type Def, type DefKind, moduleOf, variantsOf } from "../../resolve/def.js";
import { isAssociatedItem } from "../../resolve/graph.js";
import { isTrivialInLayout } from "../../rules/layout.js";
import { isReachable } from "../../rules/privacy/index.js";
import { inlineParts } from "../../rules/representable.js";
import { isGlobal, isLibraryAdt } from "../../types/inspect.js";
import { parentOf, type Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import { contentsOf, Holds } from "../contents.js";
import { deadCode, type Participle } from "../errors/dead-code.js";
import type { BodyOf } from "../late.js";
import type { Setting } from "../levels.js";
import type { CrateLints } from "../reporter.js";
import { entryPointOf, findUsage } from "./marking.js";

const REPORTED_KINDS: readonly DefKind[] = [
  "fn",
  "static",
  "const",
  "tyAlias",
  "enum",
  "union",
  "struct",
  "trait",
  "foreignTy",
];

export function lintDeadCode(tcx: Tcx, lints: CrateLints, bodyOf: BodyOf): void {
  if (!lints.isEnabledAnywhere("dead_code") || !mayHaveDeadCode(tcx)) return;
  const { live, ignoredDerives } = findUsage(tcx, lints, bodyOf);
  const report = (candidates: readonly Def[], participle: Participle, parent?: Def) => {
    const groups = new Map<Setting | string, Def[]>();
    for (const def of candidates) {
      if (live.has(def) || def.name.startsWith("_")) continue;
      const { level, setting } = lints.levelAt(def.node, "dead_code");
      const key = level === "expect" && setting !== undefined ? setting : level;
      groups.get(key)?.push(def) ?? groups.set(key, [def]);
    }
    const owner = parent?.kind === "variant" ? parentOf(parent) : (parent ?? candidates[0]);
    for (const dead of groups.values()) {
      lints.report("dead_code", dead[0].node, () =>
        deadCode(tcx, dead, participle, parent, [...(ignoredDerives.get(owner) ?? [])]),
      );
    }
  };
  for (const [module, items] of itemsByModule(tcx)) {
    for (const item of items) {
      const { kind, members } = item;
      if (kind === "impl" ? !item.flags.isTraitImpl : kind === "trait" && live.has(item)) report(members, "used", item);
      if (!live.has(item)) {
        const parent = parentOf(item);
        const isOutermost = parent === module || parent.kind === "foreignMod" || live.has(parent);
        if (isOutermost && REPORTED_KINDS.includes(kind)) report([item], kind === "struct" ? "constructed" : "used");
      } else if (kind === "struct" || kind === "union" || kind === "enum") {
        for (const variant of variantsOf(item).filter((each) => live.has(each))) {
          report(
            variant.members.filter((field) => !live.has(field) && holdsData(tcx, item, field)),
            "read",
            variant,
          );
        }
        if (kind === "enum") report(members, "constructed", item);
      }
    }
  }
}

/** What is exported is live without being used. The lint also covers a value that is assigned to itself. */
function mayHaveDeadCode(tcx: Tcx): boolean {
  const { defs, bodyOwners } = tcx.resolutions;
  const main = entryPointOf(tcx);
  const isCandidate = (def: Def): boolean => {
    const isMember = isAssociatedItem(def)
      ? !def.parent?.flags.isTraitImpl
      : def.kind === "field" || def.kind === "variant";
    return (isMember || REPORTED_KINDS.includes(def.kind)) && def !== main && !isReachable(tcx, def);
  };
  return defs.some(isCandidate) || bodyOwners.some((def) => contentsOf(tcx, def) & Holds.assignment);
}

function itemsByModule({ resolutions, crate }: Tcx): Map<Def, Def[]> {
  const modules = new Map<Def, Def[]>([[crate.root, []]]);
  const { items, defs } = resolutions;
  for (const item of [
    ...items.filter(({ flags }) => !flags.isForeign),
    ...defs.filter(({ flags }) => flags.isForeign),
  ]) {
    if (item.kind === "mod") modules.set(item, []);
    else modules.get(moduleOf(item))?.push(item);
  }
  return modules;
}

/** A marker is there for its type alone. So may be a numbered field that is empty, or whose size is not known. */
function holdsData(tcx: Tcx, adt: Def, field: Def): boolean {
  const ty = tcx.typeOf(field);
  const isOpen = (part: Ty): boolean =>
    part.kind === "param" || (part.kind === "projection" && !isGlobal(part)) || inlineParts(tcx, part).some(isOpen);
  if (isLibraryAdt(ty, "phantom_data")) return false;
  return field.parent?.flags.shape !== "tuple" || !(isOpen(ty) || isTrivialInLayout(tcx, adt, ty));
}
