/** The arguments of `#[doc]`, and of the attributes that shape diagnostics. */

import type { Diagnostic } from "../../../diagnostics/diagnostic.js";
import type { Session } from "../../../diagnostics/session.js";
import { decline } from "../../../diagnostics/stop.js";
import type { Span } from "../../../source/span.js";
import type { Attribute, ItemOf, MetaItem } from "../../ast.js";
import { metaList, type NestedMeta, stringValue } from "../../attributes.js";
import * as errors from "../../errors/attribute-hints.js";
import { requireFeature } from "../../features/gates.js";
import { wordSet } from "../../token-classes.js";
import type { Reading, Shape } from "./arguments.js";
import { deferLint } from "./deferred.js";
import { singularOf, type Target } from "./targets.js";

const CRATE_OPTIONS = wordSet(
  "html_favicon_url html_logo_url html_no_source html_playground_url html_root_url issue_tracker_base_url",
);
const GATED_OPTIONS: ReadonlyMap<string, string> = new Map([
  ["cfg", "doc_cfg"],
  ["auto_cfg", "doc_cfg"],
  ["masked", "doc_masked"],
  ["notable_trait", "doc_notable_trait"],
]);
const INTERNAL_OPTIONS = wordSet("attribute fake_variadic keyword rust_logo search_unbox");
const TEXT_OPTIONS = wordSet("message label note");
const WITHOUT_ALIASES = wordSet<Target>("expressions statements");

export const doc: Shape = (reading) => {
  const { session, node, target, attr } = reading;
  const lint = (word: () => Diagnostic) => deferLint(session, "invalid_doc_attributes", node, word);
  for (const option of reading.list ?? []) {
    if (option.kind === "literal") continue;
    const { name, path } = option;
    const gate = GATED_OPTIONS.get(name);
    if (gate) requireFeature(session, gate, attr.span, errors.experimentalDocOption(name));
    else if (INTERNAL_OPTIONS.has(name)) decline(option.span, `\`#[doc(${name})]\``);
    else if (name === "alias") readAliases(reading, option);
    else if (name === "inline" || name === "no_inline") {
      const isImport = target === "use statements" || target === "extern crates";
      if (!isImport) lint(() => errors.docInlineOffImport(path.span, attr.isInner ? undefined : node.span));
    } else if (CRATE_OPTIONS.has(name)) {
      if (target !== "crates") lint(() => errors.docOptionOffCrate(path.span));
    } else if (name !== "hidden" && name !== "test") lint(() => errors.unknownDocOption(path.span, name));
  }
};

function readAliases(reading: Reading, option: MetaItem): void {
  const { args } = option;
  if (args.kind === "empty") reading.session.report(errors.aliasWithoutValue(option.span));
  else if (args.kind === "equals") checkAlias(reading, reading.expectString(args.value), args.value.span);
  for (const element of metaList(option) ?? []) {
    if (element.kind === "literal" && element.literal.kind === "str")
      checkAlias(reading, element.literal.value, element.span);
    else reading.malformed(element.span, "expected a string literal here");
  }
}

function checkAlias({ session, node, target }: Reading, alias: string | undefined, span: Span): void {
  if (alias === undefined) return;
  const forbidden = /["']|[^\S ]/.exec(alias)?.[0];
  const isBlock = node.node === "item" && (node.kind === "impl" || node.kind === "foreignMod");
  if (alias === "") session.report(errors.emptyAlias(span));
  else if (forbidden) session.report(errors.characterInAlias(span, forbidden));
  else if (alias.trim() !== alias) session.report(errors.paddedAlias(span));
  else if (target === "crates") session.report(errors.aliasOfCrate(span));
  else if (isBlock || target === "match arms" || WITHOUT_ALIASES.has(target))
    session.report(errors.misplacedAlias(span, singularOf(target)));
  else if ("ident" in node && node.ident?.name === alias) session.report(errors.aliasOfOwnName(span, alias));
}

export const doNotRecommend: Shape = ({ session, attr, node, target }) => {
  if (target !== "trait impl blocks")
    deferLint(session, "misplaced_diagnostic_attributes", node, () => errors.misplacedDoNotRecommend(attr.span));
  if (attr.args.kind !== "empty")
    deferLint(session, "malformed_diagnostic_attributes", node, () => errors.doNotRecommendWithArguments(attr.span));
};

export const onUnimplemented: Shape = (reading) => {
  const { session, attr, node, list } = reading;
  const lint = (word: () => Diagnostic) => deferLint(session, "malformed_diagnostic_attributes", node, word);
  if (reading.target !== "traits") return;
  if (attr.args.kind === "equals") lint(() => errors.invalidOption(attr.span));
  else if (!list?.length) lint(() => errors.missingOptions(attr.span));
  const given = new Map<string, Span>();
  for (const option of list ?? []) {
    const value = option.kind === "meta" && TEXT_OPTIONS.has(option.name) ? stringValue(option) : undefined;
    if (value === undefined || option.kind !== "meta" || option.args.kind !== "equals") {
      lint(() => errors.invalidOption(option.span));
      continue;
    }
    const { name, span } = option;
    const first = name === "note" ? undefined : given.get(name);
    if (first) lint(() => errors.repeatedOption(name, span, first));
    else given.set(name, span);
    for (const placeholder of placeholdersOf(option)) {
      const { specifier } = placeholder;
      const lintText = (word: () => Diagnostic) =>
        deferLint(session, "malformed_diagnostic_format_literals", node, word);
      if (specifier) lintText(() => errors.specifierInPlaceholder(specifier));
      if (/^\d*$/.test(placeholder.name)) lintText(() => errors.positionalPlaceholder(placeholder.span));
    }
  }
};

const PLACEHOLDER = /\{\{|\{(\w*)(:[^{}]*)?\}/g;

/** The placeholders in the texts of `#[diagnostic::on_unimplemented]` may only name the trait's parameters. */
export function checkPlaceholders(session: Session, attr: Attribute, trait: ItemOf<"trait">): void {
  const lint = "malformed_diagnostic_format_literals";
  for (const { name, span } of (metaList(attr) ?? []).flatMap(placeholdersOf)) {
    if (/^\d*$/.test(name) || name === "Self" || trait.generics.params.some(({ ident }) => ident.name === name))
      continue;
    session.lints.report(lint, trait, () => errors.unknownParameter(span, name, trait.ident.name));
  }
}

function placeholdersOf(option: NestedMeta): { name: string; span: Span; specifier: Span | undefined }[] {
  if (option.kind !== "meta" || option.args.kind !== "equals" || !TEXT_OPTIONS.has(option.name)) return [];
  const literal = option.args.value.span;
  return [...(literal.snippet?.matchAll(PLACEHOLDER) ?? [])].flatMap(({ 1: name, 2: specifier, index }) => {
    if (name === undefined) return [];
    const span = literal.withLo(literal.lo + index + 1).withHi(literal.lo + index + 1 + name.length);
    return [{ name, span, specifier: specifier ? span.shrinkToHi().withHi(span.hi + specifier.length) : undefined }];
  });
}

/** The internal form, whose faults are errors. */
export const internalOnUnimplemented: Shape = (reading) => {
  if (!reading.list?.length || reading.target !== "traits") return onUnimplemented(reading);
  const seen = new Set<string>();
  for (const option of reading.list) {
    const name = option.kind === "meta" ? option.name : "";
    const clause = option.kind === "meta" && name === "on" ? metaList(option) : undefined;
    const isText =
      option.kind === "meta" && /^(message|label|note|parent_label)$/.test(name) && stringValue(option) !== undefined;
    const isRepeat = seen.size === seen.add(name).size && name !== "note";
    if (clause?.length === 0) reading.session.report(errors.emptyOnClause(option.span));
    else if (!clause && name !== "append_const_msg" && (!isText || isRepeat))
      reading.session.report(errors.optionWithoutValue(option.span));
  }
};
