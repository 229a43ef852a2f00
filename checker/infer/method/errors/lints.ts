/** The lints that method lookup raises. */
import { type Diagnostic, warning } from "../../../diagnostics/diagnostic.js";
import { articleFor } from "../../../diagnostics/wording.js";
import { type Def, describeDef } from "../../../resolve/def.js";
import { noteShadowed } from "../../../rules/errors/members.js";
import { printDefPath } from "../../../types/print.js";
import { parentOf } from "../../../types/tcx.js";
import type { Found } from "../probe.js";
import type { Site } from "./site.js";

export function lintShadowedItems({ fcx, node, lookup }: Site, { item, shadowed }: Found): void {
  fcx.sess.lints.report("resolving_to_items_shadowing_supertrait_items", node, () => {
    const subtrait = parentOf(item).name;
    const message = `trait item \`${item.name}\` from \`${subtrait}\` shadows identically named item from supertrait`;
    const lint = warning(lookup.name.span, message).note(
      `item from \`${subtrait}\` shadows a supertrait item`,
      item.span,
    );
    return noteShadowed(lint, shadowed);
  });
}

export function lintUnknownPointee({ fcx, node, lookup }: Site): void {
  fcx.sess.lints.report("tyvar_behind_raw_pointer", node, () => warning(lookup.name.span, "type annotations needed"));
}

export function lintUnstableCollisions({ fcx, node, lookup }: Site, picked: Def, unstable: readonly Def[]): void {
  const { tcx, sess } = fcx;
  const word = (): Diagnostic => {
    const kind = describeDef(picked);
    const message = `${articleFor(kind)} ${kind} with this name may be added to the standard library in the future`;
    const lint = warning(lookup.name.span, message);
    const path = printDefPath(tcx, picked);
    if (picked.kind === "assocFn") {
      lint.help(`call with fully qualified syntax \`${path}(...)\` to keep using the current method`);
    } else if (parentOf(picked).kind === "trait") {
      const qualified = `<${fcx.ecx.print(lookup.selfTy)} as ${printDefPath(tcx, parentOf(picked))}>::${picked.name}`;
      lint.suggest(node.span, "use the fully qualified path to the associated const", qualified, "MachineApplicable");
    }
    for (const item of unstable) {
      const gate = `#![feature(${item.flags.unstable?.feature})]`;
      lint.help(`add \`${gate}\` to the crate attributes to enable \`${printDefPath(tcx, item)}\``);
    }
    return lint;
  };
  sess.lints.report("unstable_name_collisions", node, word);
}
