/** The state of one crate's expansion. */

import type { Session } from "../diagnostics/session.js";
import type { Attribute, Expr, Item, ItemOf, MacroCall, Node, Pat, Stmt, StrippedName, TyNode } from "../syntax/ast.js";
import type { ItemPlace } from "../syntax/parser/items.js";
import type { Configuration } from "./cfg.js";
import { expansionTooLarge, recursionLimitReached } from "./errors/calls.js";
import type { ExpandOptions, MacroResolution } from "./host.js";
import type { Rule } from "./macro-rules/compile.js";
import type { ModuleDirectory } from "./modules.js";

/** All the tokens that a crate's macros may read and write: seconds of work, and well under 1 GB. */
const MAX_EXPANDED_TOKENS = 4_000_000;

/** Where a stretch of syntax stands. */
export interface Site {
  readonly directory: ModuleDirectory;
  /** The number of expansions that led to it. */
  readonly expansionDepth: number;
  /** The number of nodes above it that count toward the limit on the tree's depth. */
  readonly treeDepth: number;
  /** The nearest node that may set the level of a lint. */
  readonly lintNode: Node;
  /** The crate or `mod` item, unless the place is in a block, a trait or an impl. */
  readonly module: { stripped?: StrippedName[] } | undefined;
}

/** One trait of a `#[derive]`. All of an item's are resolved before the first runs. */
export interface Derive {
  readonly call: MacroCall;
  readonly attr: Attribute;
  resolution: MacroResolution;
}

/** A placeholder, and so the kind of output that is wanted. One among items or statements gives any number. */
export type Slot =
  | { readonly kind: "items"; readonly node: Item; readonly place: ItemPlace }
  | { readonly kind: "statements"; readonly node: Stmt; readonly hasSemicolon: boolean }
  | { readonly kind: "expression"; readonly node: Expr; readonly isTrailing: boolean }
  | { readonly kind: "pattern"; readonly node: Pat }
  | { readonly kind: "type"; readonly node: TyNode };

export interface Invocation {
  readonly call: MacroCall;
  readonly slot: Slot;
  readonly site: Site;
  /** What an attribute or a derive is on. */
  readonly target?: { readonly item: Item; readonly attr: Attribute };
  /** That of a derive, which is known by the time it has a placeholder. */
  readonly resolution?: MacroResolution;
}

/**
 * An attribute that needs names but leaves nothing to register: one that is not built in, on a node other than an
 * item, or one whose value is a macro call. It is settled when all other macros have been expanded.
 */
export interface Aside {
  readonly attr: Attribute;
  readonly node: Node;
  readonly site: Site;
  /** A placeholder beside it, whose scope it is resolved in. */
  readonly scope: MacroCall;
}

/** Thrown when a built-in macro needs the value of another that cannot be resolved yet. */
export class Undetermined {}

export class Expander {
  /** Attributes that turned out to be no macros. */
  readonly inertAttributes = new Set<Attribute>();
  readonly asides: Aside[] = [];
  /** For each macro that has been called, the rules that matched. */
  readonly usedRules = new Map<ItemOf<"macroRules">, Set<Rule>>();
  readonly derives = new Map<Item, Derive[]>();
  /** What takes the place of each placeholder in a list, once expansion ends. */
  readonly outputs = new Map<Node, readonly Node[]>();
  /** For each `include!`, the folder of its file, where the modules that the file declares are looked for. */
  readonly includedFolders = new Map<MacroCall, string>();
  readonly listsWithPlaceholders = new Set<Node[]>();
  /** Whether a call has failed in one of the ways after which rustc goes no further than expansion. */
  hasFailedCall = false;
  hasReachedRecursionLimit = false;
  /** The length of the module files read so far. */
  loadedLength = 0;
  #tokensLeft = MAX_EXPANDED_TOKENS;

  constructor(
    readonly session: Session,
    readonly options: ExpandOptions,
    readonly configuration: Configuration,
  ) {}

  /** Whether the item derives the library's trait of this name, by whatever path. */
  isDerived(item: Item, trait: string): boolean {
    return (
      this.derives
        .get(item)
        ?.some(
          ({ resolution: it }) => it.kind === "macro" && it.macro.origin === "library" && it.macro.name === trait,
        ) ?? false
    );
  }

  /** Reported once, however many calls reach it. */
  reachRecursionLimit(call: MacroCall): void {
    const { session } = this;
    if (!this.hasReachedRecursionLimit) session.report(recursionLimitReached(session, call));
    this.hasReachedRecursionLimit = this.hasFailedCall = true;
  }

  spend(tokens: number, call: MacroCall): void {
    this.#tokensLeft -= tokens;
    if (this.#tokensLeft < 0) this.session.fatal(expansionTooLarge(call, MAX_EXPANDED_TOKENS));
  }
}
