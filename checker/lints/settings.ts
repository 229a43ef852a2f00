/** Reads lint levels from flags and attributes, and reports those that are malformed, unknown or overruled. */

import type { Session } from "../diagnostics/session.js";
import { findBestMatch } from "../diagnostics/similar-names.js";
import type { Span } from "../source/span.js";
import type { Attribute, MetaItem, Node } from "../syntax/ast.js";
import { metaList, stringValue } from "../syntax/attributes.js";
import { GATED } from "./catalog.js";
import * as errors from "./errors/levels.js";
import { type Level, LevelScope, type Setting } from "./levels.js";
import { REMOVED, RENAMED } from "./names.js";
import type { CrateLints } from "./reporter.js";

const ATTRIBUTE_LEVELS: readonly Level[] = ["allow", "expect", "warn", "deny", "forbid"];
const TOOLS = ["clippy", "rustdoc", "rustfmt", "diagnostic", "miri", "rust_analyzer", "rustc"];

export function readFlags(lints: CrateLints, sess: Session): void {
  const scope = lints.commandLine;
  for (const { name, level } of lints.options.lints) {
    if (name.includes("::")) continue;
    const setting = { name, level, span: undefined, reason: undefined };
    for (const lint of lintsNamed(lints, sess, scope, setting)) {
      const earlier = scope.settings.get(lint)?.level;
      if (earlier !== "forbid" && earlier !== "force-warn") scope.settings.set(lint, setting);
    }
  }
}

function levelSetBy({ name }: Attribute): Level | undefined {
  return ATTRIBUTE_LEVELS.find((level) => level === name);
}

export function setsLevels(node: Node): boolean {
  return "attrs" in node && node.attrs.some(levelSetBy);
}

/** The scope that `attrs` open within `parent`. */
export function readAttributes(
  lints: CrateLints,
  sess: Session,
  attrs: readonly Attribute[],
  parent: LevelScope,
): LevelScope {
  const lists = attrs.flatMap((attr) => {
    const level = levelSetBy(attr);
    return level === undefined ? [] : [{ level, ...parseList(sess, attr) }];
  });

  const scope = new LevelScope(parent);
  for (const { level, names, reason } of lists) {
    for (const { name, span } of names) apply(lints, sess, scope, { name, level, span, reason });
  }
  return scope;
}

/** Reports the malformed elements and unknown tools, and leaves out the lints of tools. */
function parseList(sess: Session, attr: Attribute): { names: MetaItem[]; reason: string | undefined } {
  const list = metaList(attr) ?? [];
  let reason: string | undefined;
  const last = list.at(-1);
  if (last?.kind === "meta" && last.name === "reason" && last.args.kind === "equals") {
    reason = stringValue(last);
    if (reason === undefined) sess.report(errors.malformedLintList(last.args.value.span, "reasonNotString"));
    list.pop();
  }
  const names: MetaItem[] = [];
  for (const element of list) {
    if (element.kind !== "meta" || element.args.kind !== "empty") {
      const isReason = element.kind === "meta" && element.name === "reason" && element.args.kind === "equals";
      sess.report(errors.malformedLintList(element.span, isReason ? "reasonNotLast" : "badArgument"));
    } else if (element.path.segments.length === 1) names.push(element);
    else {
      const tool = element.path.segments[0].ident;
      if (!TOOLS.includes(tool.name)) sess.report(errors.unknownTool(tool, element.name));
    }
  }
  return { names, reason };
}

function apply(lints: CrateLints, sess: Session, scope: LevelScope, written: Setting & { span: Span }): void {
  const named = lintsNamed(lints, sess, scope, written);
  const setting = { ...written, name: RENAMED.get(written.name) ?? written.name };
  if (setting.level === "expect" && named.length > 0) lints.expectations.set(setting, scope);
  for (const lint of named) {
    const { level: earlier, setting: source } = lints.levelIn(scope, lint);
    if (earlier === "force-warn" || (earlier === "forbid" && setting.level === "deny")) continue;
    if (earlier === "forbid" && setting.level !== "forbid" && source !== undefined) {
      const word = () => errors.overruledByForbid(setting, source);
      const isByGroup = source.name === "warnings" || lints.catalog.membersOf(source.name) !== undefined;
      if (!isByGroup) {
        sess.report(Object.assign(word(), { code: "E0453" }));
        continue;
      }
      lints.reportIn(scope, "forbidden_lint_groups", word);
    }
    // Expecting the lint about expectations could never be met.
    if (setting.level !== "expect" || lint !== "unfulfilled_lint_expectations") scope.settings.set(lint, setting);
  }
}

function lintsNamed(lints: CrateLints, sess: Session, scope: LevelScope, setting: Setting): readonly string[] {
  const { name } = setting;
  const { catalog } = lints;
  const gate = GATED.get(name);
  if (gate !== undefined && !sess.hasFeature(gate.feature)) {
    lints.reportIn(scope, "unknown_lints", () => errors.unstableLint(sess, setting, gate));
    return [];
  }
  const known = catalog.expand(name);
  if (known !== undefined) return known;
  const [newName, reason] = [RENAMED.get(name), REMOVED.get(name)];
  if (newName !== undefined) {
    lints.reportIn(scope, "renamed_and_removed_lints", () => errors.renamedLint(setting, newName));
    return [newName];
  }
  if (reason !== undefined)
    lints.reportIn(scope, "renamed_and_removed_lints", () => errors.removedLint(setting, reason));
  else {
    const similar = () => findBestMatch(catalog.names, name.toLowerCase());
    lints.reportIn(scope, "unknown_lints", () => errors.unknownLint(setting, similar()));
  }
  return [];
}
