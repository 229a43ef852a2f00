/** The names in `#![feature(..)]`: unknown, removed, stable already, or beyond the checker. */
import type { Session } from "../../diagnostics/session.js";
import { decline } from "../../diagnostics/stop.js";
import type { CrateRoot } from "../ast.js";
import { listedItems, metaList } from "../attributes.js";
import * as errors from "../errors/features.js";
import type { SyntaxHooks } from "../hooks.js";
import { MODELLED_FEATURES } from "./gates.js";
import { REMOVED_FEATURES, STABLE_FEATURES, UNSTABLE_LANGUAGE_FEATURES, UNSTABLE_LIBRARY_FEATURES } from "./names.js";

/** The entry of a generated list that begins with `name`. */
function entryIn(list: string, name: string): string | undefined {
  return new RegExp(`\\s(${name}(:\\S+)?)\\s`).exec(list)?.[1];
}

/** The release in which a feature of the language or the library became stable, if it has. */
export function stableSince(name: string): string | undefined {
  return entryIn(STABLE_FEATURES, name)?.split(":")[1];
}

function isKnownToChecker(name: string, hooks: readonly SyntaxHooks[]): boolean {
  return MODELLED_FEATURES.has(name) || hooks.some(({ gate }) => gate === name);
}

export function enableFeatures(session: Session, { attrs }: CrateRoot, hooks: readonly SyntaxHooks[]): void {
  for (const meta of attrs.flatMap((attr) => (attr.name === "feature" ? (metaList(attr) ?? []) : []))) {
    const { span } = meta;
    if (meta.kind === "literal" || meta.args.kind !== "empty" || meta.path.segments.length > 1) continue;
    if (Object.hasOwn(REMOVED_FEATURES, meta.name))
      session.report(errors.removedFeature(span, REMOVED_FEATURES[meta.name]));
    else {
      const { name } = meta;
      if (!isKnownToChecker(name, hooks) && entryIn(UNSTABLE_LANGUAGE_FEATURES, name))
        decline(span, `the feature \`${name}\``);
      session.features.set(name, span);
      for (const base of hooks.find(({ gate }) => gate === name)?.bases ?? []) {
        if (!session.hasFeature(base)) session.features.set(base, span);
      }
    }
  }
}

/** rustc looks at the names again among the checks that precede type checking. */
export function checkDeclaredFeatures(session: Session, crate: CrateRoot, hooks: readonly SyntaxHooks[]): void {
  const seen = new Set<string>();
  for (const { name, span } of listedItems(crate.attrs, "feature")) {
    if (!session.hasFeature(name)) continue;
    if (seen.has(name)) session.report(errors.featureTwice(span, name));
    seen.add(name);
    if (isKnownToChecker(name, hooks) || entryIn(UNSTABLE_LIBRARY_FEATURES, name)) continue;
    if (stableSince(name) === undefined) session.report(errors.unknownFeature(span, name));
  }
}
