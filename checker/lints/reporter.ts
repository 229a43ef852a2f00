/** Reports each lint at the level that holds where it fires. Until levels are known, every lint is held back. */
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { LintReporter, Session } from "../diagnostics/session.js";
import { decline } from "../diagnostics/stop.js";
import { bug } from "../source/assert.js";
import type { CrateRoot, Node } from "../syntax/ast.js";
import { forEachChild } from "../syntax/walk.js";
import { BREAKS_DEPENDENTS, Catalog, GATED, type LintLevel } from "./catalog.js";
import { explainLevel, unfulfilledExpectation } from "./errors/levels.js";
import { type EffectiveLevel, type LevelRules, LevelScope, levelIn, type Setting } from "./levels.js";

export interface LintOptions {
  /** In order, since a later one overrides an earlier one. */
  readonly lints: readonly { readonly name: string; readonly level: LintLevel }[];
  readonly capLints: LintLevel | undefined;
}

interface HeldLint {
  readonly name: string;
  readonly word: () => Diagnostic;
}

export class CrateLints implements LintReporter {
  readonly catalog = new Catalog();
  readonly commandLine = new LevelScope(undefined);
  /** The nodes that have lint attributes. The early pass fills it. */
  readonly scopes = new Map<object, LevelScope>();
  /** Each `#[expect]` that no lint has met yet, with the scope that it belongs to. */
  readonly expectations = new Map<Setting, LevelScope>();
  readonly #held = new Map<object | undefined, HeldLint[]>();
  #crate: { readonly sess: Session; readonly root: CrateRoot; readonly rules: LevelRules } | undefined;
  readonly #enabledAnywhere = new Map<string, boolean>();
  #areLevelsKnown = false;
  #hasInnerScopes = false;
  #innerScopes: Map<object, LevelScope> | undefined;

  /** Whether no lint can fire, so that the passes need not look for any. */
  readonly isSilent: boolean;

  constructor(readonly options: LintOptions) {
    this.isSilent = options.capLints === "allow" && options.lints.every(({ level }) => level !== "force-warn");
  }

  get #attached(): { readonly sess: Session; readonly root: CrateRoot; readonly rules: LevelRules } {
    return this.#crate ?? bug("lint levels were asked for before the early pass");
  }

  get holdsAny(): boolean {
    return this.#held.size > 0;
  }

  attach(sess: Session, root: CrateRoot): void {
    this.#crate = { sess, root, rules: { catalog: this.catalog, edition: sess.edition, cap: this.options.capLints } };
  }

  report(name: string, node: object | undefined, word: () => Diagnostic): void {
    this.buffer(name, node, word);
  }

  buffer(name: string, node: object | undefined, word: () => Diagnostic): void {
    if (this.isSilent) return;
    if (this.#areLevelsKnown) this.reportIn(this.#scopeOf(node), name, word);
    else this.#held.get(node)?.push({ name, word }) ?? this.#held.set(node, [{ name, word }]);
  }

  isEnabled(name: string, node: object | undefined): boolean {
    if (!this.isEnabledAnywhere(name)) return false;
    return !this.#areLevelsKnown || !this.#hasInnerScopes || this.levelAt(node, name).level !== "allow";
  }

  isEnabledAnywhere(name: string): boolean {
    if (this.isSilent || !this.#areLevelsKnown) return !this.isSilent;
    let isEnabled = this.#enabledAnywhere.get(name);
    if (isEnabled === undefined) {
      const scopes = [this.#scopeOf(undefined), ...this.scopes.values()];
      isEnabled = scopes.some((scope) => this.levelIn(scope, name).level !== "allow");
      this.#enabledAnywhere.set(name, isEnabled);
    }
    return isEnabled;
  }

  /** Whether the lint would be printed, being neither allowed nor expected. */
  isReported(name: string, node: object | undefined): boolean {
    const { level } = this.levelAt(node, name);
    return level !== "allow" && level !== "expect";
  }

  levelAt(node: object | undefined, name: string): EffectiveLevel {
    return this.levelIn(this.#scopeOf(node), name);
  }

  levelIn(scope: LevelScope, name: string): EffectiveLevel {
    return levelIn(scope, name, this.#attached.rules);
  }

  reportIn(scope: LevelScope, name: string, word: () => Diagnostic): void {
    const { sess } = this.#attached;
    // A proposal may have turned the lint into a group of others.
    if (this.catalog.membersOf(name) !== undefined) return;
    const gate = GATED.get(name);
    if (gate !== undefined && !sess.hasFeature(gate.feature)) return;
    const effective = this.levelIn(scope, name);
    const { level, setting } = effective;
    const breaksDependents = BREAKS_DEPENDENTS.has(name);
    if (level === "allow" && !breaksDependents) return;
    const diagnostic = word();
    if (breaksDependents) diagnostic.futureBreakage = level === "allow" ? "allowed" : "shown";
    if (diagnostic.spans.primary.some((span) => span.inExternalMacro)) {
      if (!this.catalog.firesInExternalMacros(name)) return;
      diagnostic.suggestions = [];
    }
    if (level === "expect") {
      if (setting !== undefined) this.expectations.delete(setting);
      return;
    }
    diagnostic.level = level === "deny" || level === "forbid" ? "error" : "warning";
    if (diagnostic.level === "error") sess.lintErrorCount++;
    diagnostic.code ??= name;
    explainLevel(diagnostic, name, effective, this.catalog.groupOf(name), sess.edition);
    sess.report(diagnostic);
  }

  /** Reports what was held back for `node`, or for the crate. */
  release(node: object | undefined, scope: LevelScope): void {
    for (const { name, word } of this.#held.get(node) ?? []) this.reportIn(scope, name, word);
    this.#held.delete(node);
  }

  /** Ends the early pass. A lint whose node has left the tree takes the crate's levels. */
  finishLevels(): void {
    this.#areLevelsKnown = true;
    this.#hasInnerScopes = this.scopes.size > Number(this.scopes.has(this.#attached.root));
    for (const node of this.#held.keys()) this.release(node, this.#scopeOf(undefined));
  }

  /** A verdict that hangs on a lint which is not computed would be a guess. */
  declineUncheckedDenials(): void {
    for (const scope of [this.commandLine, ...this.scopes.values()]) {
      for (const [lint, { span }] of scope.settings) {
        const { level } = this.levelIn(scope, lint);
        const isDenied = level === "deny" || level === "forbid";
        if (isDenied && !this.catalog.isChecked(lint)) decline(span, `the lint \`${lint}\`, which is denied`);
      }
    }
  }

  reportUnfulfilledExpectations(): void {
    for (const [{ name, span, reason }, scope] of [...this.expectations]) {
      // Whether a lint that is not computed would have fired is unknown.
      if (!this.catalog.expand(name)?.every((lint) => this.catalog.isChecked(lint))) continue;
      this.reportIn(scope, "unfulfilled_lint_expectations", () => unfulfilledExpectation(span, name, reason));
    }
  }

  #scopeOf(node: object | undefined): LevelScope {
    const { root } = this.#attached;
    const crateScope = this.scopes.get(root) ?? this.commandLine;
    if (node === undefined || !this.#hasInnerScopes) return crateScope;
    this.#innerScopes ??= this.#mapInnerScopes(root);
    return this.#innerScopes.get(node) ?? crateScope;
  }

  /** Maps each node below an attribute other than the crate's to its scope. Outer scopes were made first. */
  #mapInnerScopes(root: CrateRoot): Map<object, LevelScope> {
    const inner = new Map<object, LevelScope>();
    const visit = (node: Node, around: LevelScope | undefined) => {
      const scope = this.scopes.get(node) ?? around;
      if (scope !== undefined) inner.set(node, scope);
      forEachChild(node, (child) => visit(child, scope));
    };
    for (const item of root.items) visit(item, undefined);
    return inner;
  }
}
