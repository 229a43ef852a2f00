/**
 * Expands a crate's macros until none is left. A macro that cannot be resolved yet waits, since another's output may
 * define or import it; when a whole round makes no progress, the resolver is made to decide.
 */

import type { Session } from "../diagnostics/session.js";
import { FatalError } from "../diagnostics/stop.js";
import type { CrateRoot, Item, Node, Stmt } from "../syntax/ast.js";
import type { SyntaxHooks } from "../syntax/hooks.js";
import { MAX_TREE_DEPTH } from "../syntax/limits.js";
import { readCrateAttributes } from "../syntax/validate/attributes/crate.js";
import { Configuration } from "./cfg.js";
import { Collector } from "./collect.js";
import { Expander, type Invocation, Undetermined } from "./context.js";
import { expansionTooDeep } from "./errors/calls.js";
import type { ExpandOptions, MacroExpansion, MacroResolution } from "./host.js";
import { expansionOf, itemOutput, resolveCall, runMacro, settleAside } from "./invoke.js";
import { lintUnusedRules } from "./macro-rules/definitions.js";
import { folderOf } from "./modules.js";
import { addSemicolon, errorOutput } from "./output.js";

/** Applies `cfg` to the crate's own attributes, and tells the session its features, limits, name and types. */
export function configureCrate(
  session: Session,
  crate: CrateRoot,
  cfg: readonly string[],
  hooks: readonly SyntaxHooks[],
): void {
  const off = new Configuration(session, cfg).apply(crate.attrs);
  if (off !== undefined) {
    crate.attrs.length = crate.attrs.indexOf(off);
    crate.items = [];
  }
  readCrateAttributes(session, crate, hooks);
}

export function expandCrate(session: Session, crate: CrateRoot, options: ExpandOptions): void {
  const cx = new Expander(session, options, new Configuration(session, options.cfg, options.checkCfg));
  const root = crate.span.file.name;
  const directory = {
    folder: folderOf(root),
    below: "",
    isInBlock: false,
    files: [root],
    modulePath: session.crateName,
  };
  const collector = new Collector(cx, { directory, expansionDepth: 0, treeDepth: 0, lintNode: crate, module: crate });
  collector.crate(crate);
  options.host.registerCrate(crate);
  new Schedule(cx).run(collector.invocations);
  for (const list of cx.listsWithPlaceholders) splice(cx, list);
  for (const aside of cx.asides) settleAside(cx, aside);
  for (const [definition, used] of cx.usedRules) lintUnusedRules(session, definition, used);
  if (cx.hasFailedCall) throw new FatalError("a macro call failed");
}

class Schedule {
  /** Halved each time it is reached, so that a macro that calls itself twice ends too. */
  private limit: number;

  constructor(private readonly cx: Expander) {
    this.limit = cx.session.recursionLimit;
  }

  run(first: Invocation[]): void {
    const { host } = this.cx.options;
    host.resolveImports();
    let pending = first.reverse();
    for (let force = false; pending.length > 0; ) {
      const waiting: Invocation[] = [];
      let hasProgressed = false;
      for (let invocation = pending.pop(); invocation !== undefined; invocation = pending.pop()) {
        const inner = this.expand(invocation, force);
        if (inner === undefined) waiting.push(invocation);
        else {
          [hasProgressed, force] = [true, false];
          for (const each of inner.reverse()) pending.push(each);
        }
      }
      host.resolveImports();
      pending = waiting;
      force = !hasProgressed;
    }
  }

  /** Gives the invocations in the output, or nothing if the macro must wait. */
  private expand(invocation: Invocation, force: boolean): Invocation[] | undefined {
    const { cx } = this;
    const { call, site } = invocation;
    const resolution = invocation.resolution ?? this.resolve(invocation, force);
    if (resolution.kind === "undetermined") return undefined;
    if (resolution.kind !== "macro") return this.finish(invocation, this.withoutMacro(invocation), undefined);
    const expansion = expansionOf(resolution.macro, call);
    if (site.expansionDepth >= MAX_TREE_DEPTH) cx.session.fatal(expansionTooDeep(call, MAX_TREE_DEPTH));
    if (site.expansionDepth >= this.limit) {
      cx.reachRecursionLimit(call);
      this.limit = Math.floor(this.limit / 2);
      return this.finish(invocation, errorOutput(invocation), expansion);
    }
    try {
      return this.finish(invocation, runMacro(cx, invocation, expansion, call, force), expansion);
    } catch (thrown) {
      if (thrown instanceof Undetermined) return undefined;
      throw thrown;
    }
  }

  /** A proposal's attribute gives way to a macro of its name, so it waits until none can appear. */
  private resolve({ call, target }: Invocation, force: boolean): MacroResolution {
    const { session, options } = this.cx;
    const claimant =
      call.kind === "attribute" && target && options.hooks.find((hook) => hook.claimsAttribute?.(session, target.attr));
    if (!claimant) return resolveCall(this.cx, call, call, force);
    if (options.host.hasMacro?.(call)) return resolveCall(this.cx, call, call, force);
    if (!force) return { kind: "undetermined" };
    target.item.attrs = target.item.attrs.filter((attr) => attr !== target.attr);
    claimant.rewriteAttribute?.(session, target.attr, target.item);
    return { kind: "inert" };
  }

  private withoutMacro(invocation: Invocation): Node[] {
    const { call, target } = invocation;
    if (call.kind !== "attribute" || target === undefined) return errorOutput(invocation);
    this.cx.inertAttributes.add(target.attr);
    return itemOutput(invocation, [target.item]);
  }

  private finish(
    { call, slot, site }: Invocation,
    output: Node[],
    expansion: MacroExpansion | undefined,
  ): Invocation[] {
    const { cx } = this;
    const isList = slot.kind === "items" || slot.kind === "statements";
    const expansionDepth = site.expansionDepth + (expansion ? 1 : 0);
    const folder = cx.includedFolders.get(call);
    const directory =
      folder === undefined ? site.directory : { ...site.directory, folder, below: "", isInBlock: false };
    const treeDepth = site.treeDepth - (isList ? 0 : 1);
    const collector = new Collector(cx, {
      directory,
      treeDepth,
      lintNode: site.lintNode,
      module: site.module,
      expansionDepth,
    });
    if (slot.kind === "items") collector.items(output as Item[], slot.place);
    else if (slot.kind === "statements") {
      if (slot.hasSemicolon)
        addSemicolon(
          output as Stmt[],
          expansion ? call.span.withContext(call.span.context.mark(expansion)) : call.span,
        );
      collector.statements(output as Stmt[]);
    } else {
      // A single node has no list to be spliced into, so the placeholder becomes it.
      collector.visit(Object.assign(slot.node, { call: undefined }, output[0]));
    }
    collector.anchorAsides(call);
    if (isList) {
      cx.outputs.set(slot.node, output);
      cx.listsWithPlaceholders.delete(output);
    }
    cx.options.host.registerOutput(call, isList ? output : [slot.node], expansion);
    return collector.invocations;
  }
}

/** Puts each placeholder's output in its place. */
function splice({ outputs }: Expander, list: Node[]): void {
  const stack = list.splice(0).reverse();
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    const output = outputs.get(node);
    if (output === undefined) list.push(node);
    else for (const each of output.toReversed()) stack.push(each);
  }
}
