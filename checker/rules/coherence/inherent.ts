/** Inherent impls: only a type's own crate may have them (E0116, E0118, E0390), and no name twice (E0592). */

import type { Def } from "../../resolve/def.js";
import { overlappingImpls, Sieve } from "../../solve/index.js";
import { principalOf } from "../../types/inspect.js";
import { parentOf } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";
import type { RuleContext } from "../context.js";
import { duplicateDefinitions } from "../errors/coherence.js";
import * as errors from "../errors/orphans.js";

export function checkInherentImpls(cx: RuleContext): void {
  const { tcx } = cx;
  const implsByOwner = new Map<Def, Def[]>();
  for (const impl of tcx.resolutions.items) {
    if (impl.kind !== "impl" || impl.flags.isTraitImpl) continue;
    const owner = checkOwner(cx, impl, tcx.typeOf(impl));
    if (owner !== undefined) implsByOwner.get(owner)?.push(impl) ?? implsByOwner.set(owner, [impl]);
  }
  for (const item of tcx.resolutions.items) {
    const impls = implsByOwner.get(item);
    if (impls !== undefined) checkNames(cx, impls);
  }
}

/** The local type or trait that the impl belongs to. */
function checkOwner(cx: RuleContext, impl: Def, selfTy: Ty): Def | undefined {
  const { tcx } = cx;
  const owner = selfTy.kind === "dyn" ? principalOf(selfTy)?.def : undefined;
  const nominal = selfTy.kind === "adt" || selfTy.kind === "foreign" ? selfTy.def : owner;
  if (nominal !== undefined) {
    if (tcx.isLocal(nominal)) return nominal;
    cx.fail(errors.inherentImplOfForeignType(tcx, impl));
  } else if (selfTy.kind === "dyn") cx.fail(errors.inherentImplOfAutoTraits(impl));
  else if (selfTy.kind === "param" || selfTy.kind === "projection" || selfTy.kind === "opaque") {
    cx.fail(errors.inherentImplWithoutNominalType(impl));
  } else if (selfTy.kind !== "error") cx.fail(errors.inherentImplOfPrimitive(tcx, impl, selfTy));
  return undefined;
}

function keyOf({ kind, name }: Def): string {
  return kind === "assocTy" ? `type ${name}` : name;
}

/** Only impls that share a name are compared, so that many impls of one type cost no more than their items. */
function checkNames(cx: RuleContext, impls: readonly Def[]): void {
  const itemsByName = new Map<string, Def[]>();
  for (const item of impls.flatMap((impl) => impl.members)) {
    itemsByName.get(keyOf(item))?.push(item) ?? itemsByName.set(keyOf(item), [item]);
  }
  const sieves = new Map(
    [...itemsByName].map(([key, items]) => [key, new Sieve(items, (item) => cx.tcx.typeOf(parentOf(item)))]),
  );
  for (const impl of impls) {
    const clashes = new Map<Def, [item: Def, other: Def][]>();
    for (const item of impl.members) {
      const namesakes = sieves.get(keyOf(item))?.like(cx.tcx.typeOf(impl), true) ?? [];
      if (namesakes.length === 1) continue;
      const first = namesakes.find((other) => other.parent === impl);
      if (first !== undefined && first !== item) cx.fail(duplicateDefinitions(cx.tcx, item, first));
      for (const other of namesakes.slice(namesakes.indexOf(item) + 1)) {
        if (other.parent === undefined || other.parent === impl) continue;
        const pairs = clashes.get(other.parent) ?? [];
        if (pairs.at(-1)?.[0] !== item) clashes.set(other.parent, [...pairs, [item, other]]);
      }
    }
    for (const [otherImpl, pairs] of [...clashes].sort(([a], [b]) => impls.indexOf(a) - impls.indexOf(b))) {
      const overlap = overlappingImpls(cx.tcx, impl, otherImpl);
      if (overlap === undefined) continue;
      for (const [item, other] of pairs) cx.fail(duplicateDefinitions(cx.tcx, item, other, overlap));
    }
  }
}
