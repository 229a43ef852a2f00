/** The scopes that a name is looked up in outside of functions' ribs, from the innermost outward. */
import type { Module, ParentScope, RulesDefinition, RulesScope } from "../graph.js";
import type { Namespace } from "../library.js";

type NamedScope = { readonly kind: "module"; readonly module: Module } | PreludeScope;

interface PreludeScope {
  readonly kind: PreludeKind;
}

export type Scope = NamedScope | { readonly kind: "rules"; readonly definition: RulesDefinition };

type PreludeKind =
  | "macroUse"
  | "externItems"
  | "externFlags"
  | "tools"
  | "library"
  /** What `#![no_implicit_prelude]` leaves of the library's prelude. */
  | "builtinMacros"
  | "builtinAttributes"
  | "primitives";

const scopes = (...kinds: PreludeKind[]): readonly PreludeScope[] => kinds.map((kind) => ({ kind }));

export const EXTERN_PRELUDE = scopes("externItems", "externFlags");

const PRELUDES: Readonly<Record<Namespace, readonly PreludeScope[]>> = {
  type: scopes("externItems", "externFlags", "tools", "library", "primitives"),
  value: scopes("library"),
  macro: scopes("macroUse", "library", "builtinAttributes"),
};

const BARE_PRELUDES: Readonly<Record<Namespace, readonly PreludeScope[]>> = {
  type: scopes("primitives"),
  value: [],
  macro: scopes("builtinMacros", "builtinAttributes"),
};

const BARE_MACRO_PRELUDES_2015 = scopes("macroUse", "builtinMacros", "builtinAttributes");

/** The `macro_rules!` definitions above a place, and the calls that may yet write one, nearest first. */
export function* rulesAbove({ rules }: ParentScope): Generator<RulesScope> {
  for (let link = firstLink(rules); link !== undefined; link = firstLink(link.parent)) yield link;
}

/** Calls `visit` on each module and prelude until it returns something. For a macro, {@link rulesAbove} come first. */
export function visitScopes<T>(
  from: ParentScope,
  namespace: Namespace,
  is2015: boolean,
  visit: (scope: NamedScope) => T | undefined,
): T | undefined {
  let { module } = from;
  for (;;) {
    const result = visit({ kind: "module", module });
    if (result !== undefined) return result;
    if (module.def !== undefined || module.parent === undefined) break;
    module = module.parent;
  }
  for (const scope of preludesOf(module, namespace, is2015)) {
    const result = visit(scope);
    if (result !== undefined) return result;
  }
  return undefined;
}

export function preludesOf(module: Module, namespace: Namespace, is2015: boolean): readonly PreludeScope[] {
  if (!module.hasNoImplicitPrelude) return PRELUDES[namespace];
  return namespace === "macro" && is2015 ? BARE_MACRO_PRELUDES_2015 : BARE_PRELUDES[namespace];
}

/** Skips the links of expanded calls, and shortens the chain so that a long run of them is walked once. */
function firstLink(start: RulesScope | undefined): RulesScope | undefined {
  let found = start;
  while (found !== undefined && found.definition === undefined && !found.isPending) found = found.parent;
  for (let link = start; link !== undefined && link !== found; ) {
    const next: RulesScope | undefined = link.parent;
    link.parent = found;
    link = next;
  }
  return found;
}
