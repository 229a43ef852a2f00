/** What expansion asks of name resolution and of the driver, and the macros that pass between them. */
import type { SourceFile } from "../source/file.js";
import type { Expansion, MacroKind, Span } from "../source/span.js";
import type { CrateRoot, ItemOf, MacroCall, Node } from "../syntax/ast.js";
import type { SyntaxHooks } from "../syntax/hooks.js";

export type LibraryCrate = "core" | "alloc" | "std";

/** A macro, as the resolver hands it back. Expansion compiles the rules and remembers them by the item. */
export type Macro =
  | { readonly origin: "rules"; readonly kind: "bang"; readonly definition: ItemOf<"macroRules"> }
  | {
      readonly origin: "library";
      readonly kind: MacroKind;
      readonly name: string;
      /** What `$crate` means in its output. */
      readonly crate: LibraryCrate;
      readonly span: Span;
    };

/**
 * A macro, derive or attribute that the standard library defines as `name`, at `span`. Calling one that is not
 * modelled declines.
 */
export function builtinMacro(name: string, kind: MacroKind, crate: LibraryCrate, span: Span): Macro {
  return { origin: "library", kind, name, crate, span };
}

/** Every expansion that is not a desugaring is one of these. */
export interface MacroExpansion extends Expansion {
  readonly macro: Macro;
  /** The call whose place the output takes. */
  readonly call: MacroCall;
}

/** The macro behind a mark on a span: it gives `$crate` its crate, and a local variable its definition site. */
export function macroOf(expansion: Expansion): Macro | undefined {
  return "macro" in expansion ? (expansion as MacroExpansion).macro : undefined;
}

export type MacroResolution =
  | { readonly kind: "macro"; readonly macro: Macro }
  /** An attribute that is no macro, such as a tool's. It stays on its node. */
  | { readonly kind: "inert" }
  /** Another expansion or import may still define it. */
  | { readonly kind: "undetermined" }
  /** The resolver reports it, now or when it finishes, as it does a macro of the wrong kind. */
  | { readonly kind: "failed" };

/**
 * The resolver, as expansion sees it. Nodes of the kind `macroCall` are placeholders, known by their `call`.
 *
 * Nodes are registered after `cfg` has been applied to them and their `mod` files loaded. An item with derives is
 * registered at once, followed by a placeholder for each derive. An item with an attribute that is not built in is
 * replaced by a placeholder until the attribute resolves. Output is spliced into the tree when expansion ends.
 */
export interface ExpansionHost {
  /** Collects the crate's definitions, and notes the module and `macro_rules!` scope of each placeholder. */
  registerCrate(crate: CrateRoot): void;
  /** The same, for the nodes that take the place of `call`. It comes exactly once for each placeholder. */
  registerOutput(call: MacroCall, nodes: readonly Node[], expansion: MacroExpansion | undefined): void;
  /** Resolves the imports that can be resolved so far. It is called before the first round of macros and after each. */
  resolveImports(): void;
  /**
   * Resolves `call.path` in the scope of the placeholder `scope`. That is `call` itself, except for a macro that a
   * built-in one expands in its arguments, which has no placeholder. With `force`, it may not be `undetermined`.
   */
  resolveMacro(call: MacroCall, scope: MacroCall, force: boolean): MacroResolution;
  /** Whether the placeholder's path names a macro of its kind so far. Nothing is reported if it does not. */
  hasMacro?(call: MacroCall): boolean;
}

/** `reason` is the system's, as rustc prints it: "No such file or directory (os error 2)". */
export type Loaded<T> = { readonly value: T } | { readonly reason: string };

/** The world outside the crate root. Paths are as diagnostics print them, joined to the including file's folder. */
export interface Loader {
  exists(path: string): boolean;
  /** A file of the crate being expanded. */
  readSource(path: string): Loaded<SourceFile>;
  readBytes(path: string): Loaded<Uint8Array>;
  environmentVariable(name: string): string | undefined;
}

export interface ExpandOptions {
  readonly host: ExpansionHost;
  readonly loader: Loader;
  /** The `--cfg` flags, as `name` or `name="value"`. The target's own are added. */
  readonly cfg: readonly string[];
  /** The `--check-cfg` flags. With any, a predicate that uses another name or value is linted. */
  readonly checkCfg?: readonly string[];
  readonly hooks: readonly SyntaxHooks[];
}
