/** Wording about lint levels: where one was set, and what is wrong with a flag or attribute that sets one. */
import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import { explainGate } from "../../diagnostics/gates.js";
import type { Session } from "../../diagnostics/session.js";
import type { Edition } from "../../source/edition.js";
import type { Span } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import { INCOMPATIBILITIES, INCOMPATIBILITY_COMES_FIRST, type Incompatibility } from "../catalog.js";
import type { EffectiveLevel, Level, Setting } from "../levels.js";

const FLAGS: Readonly<Record<Level, string>> = {
  allow: "-A",
  expect: "--expect",
  warn: "-W",
  "force-warn": "--force-warn",
  deny: "-D",
  forbid: "-F",
};

const PHASED_OUT =
  "this was previously accepted by the compiler but is being phased out; it will become a hard error in";

const MALFORMED_LABELS = {
  badArgument: "bad attribute argument",
  reasonNotString: "reason must be a string literal",
  reasonNotLast: "reason in lint attribute must come last",
};

/** Appends what every lint ends with: whether it will become an error, and why it has its level. */
export function explainLevel(
  diagnostic: Diagnostic,
  lint: string,
  { level, setting }: EffectiveLevel,
  group: string | undefined,
  edition: Edition,
): void {
  const incompatibility = INCOMPATIBILITIES.get(lint);
  if (incompatibility !== undefined) {
    const later = INCOMPATIBILITY_COMES_FIRST.has(lint) ? diagnostic.children.splice(0) : [];
    explainIncompatibility(diagnostic, incompatibility, edition);
    diagnostic.children.push(...later);
  }
  if (level === "allow") return;
  const attribute = (name: string) => `\`#[${level}(${name})]\``;
  if (setting === undefined) {
    diagnostic.noteOnce(
      `${attribute(lint)}${group === undefined ? "" : ` (part of ${attribute(group)})`} on by default`,
    );
  } else if (setting.span === undefined) {
    const flag = (name: string) => `\`${FLAGS[setting.level]} ${name.replaceAll("_", "-")}\``;
    if (setting.name === lint) diagnostic.noteOnce(`requested on the command line with ${flag(lint)}`);
    else {
      diagnostic.noteOnce(`${flag(lint)} implied by ${flag(setting.name)}`);
      if (setting.level === "warn" || setting.level === "deny") {
        diagnostic.helpOnce(`to override ${flag(setting.name)} add \`#[allow(${lint})]\``);
      }
    }
  } else {
    if (setting.reason !== undefined) diagnostic.note(setting.reason);
    diagnostic.noteOnce("the lint level is defined here", setting.span);
    if (setting.name !== lint) diagnostic.noteOnce(`${attribute(lint)} implied by ${attribute(setting.name)}`);
  }
}

function explainIncompatibility(diagnostic: Diagnostic, why: Incompatibility, current: Edition): void {
  if (why.kind === "release") {
    diagnostic
      .warn(why.explanation ?? `${PHASED_OUT} a future release!`)
      .note(`for more information, see issue #${why.issue} <https://github.com/rust-lang/rust/issues/${why.issue}>`);
    return;
  }
  const when = `Rust ${why.edition}${why.isForAllEditions ? " and in a future release in all editions!" : ""}`;
  const hardError = why.isForAllEditions
    ? `${PHASED_OUT} ${when}`
    : `this is accepted in the current edition (Rust ${current}) but is a hard error in ${when}!`;
  if (why.kind !== "editionAdvice")
    diagnostic.warn(why.kind === "editionError" ? hardError : `this changes meaning in ${when}`);
  diagnostic.note(
    `for more information, see <https://doc.rust-lang.org/edition-guide/rust-${why.edition}/${why.page}.html>`,
  );
}

export function malformedLintList(span: Span, problem: keyof typeof MALFORMED_LABELS): Diagnostic {
  return error(span, "malformed lint attribute input", "E0452").label(span, MALFORMED_LABELS[problem]);
}

export function unknownTool({ name, span }: Ident, lint: string): Diagnostic {
  return error(span, `unknown tool name \`${name}\` found in scoped lint: \`${lint}\``, "E0710").help(
    `add \`#![register_tool(${name})]\` to the crate root`,
  );
}

export function overruledByForbid({ level, name, span }: Setting & { span: Span }, forbid: Setting): Diagnostic {
  const diagnostic = error(span, `${level}(${name}) incompatible with previous forbid`);
  diagnostic.label(span, "overruled by previous forbid");
  if (forbid.span === undefined) {
    return diagnostic.note(`\`forbid\` lint level was set on command line (\`-F ${forbid.name}\`)`);
  }
  diagnostic.label(forbid.span, "`forbid` level set here");
  return forbid.reason === undefined ? diagnostic : diagnostic.note(forbid.reason);
}

function noteFlag(diagnostic: Diagnostic, { level, name, span }: Setting): Diagnostic {
  return span === undefined
    ? diagnostic.note(`requested on the command line with \`${FLAGS[level]} ${name}\``)
    : diagnostic;
}

export function unknownLint(setting: Setting, similar: string | undefined): Diagnostic {
  const { name, span } = setting;
  const diagnostic = warning(span, `unknown lint: \`${name}\``, span === undefined ? "E0602" : undefined);
  if (similar !== undefined) {
    if (span === undefined) diagnostic.help(`did you mean: \`${similar}\``);
    else diagnostic.suggest(span, "did you mean", similar, "MaybeIncorrect");
  }
  return noteFlag(diagnostic, setting);
}

export function unstableLint(
  sess: Session,
  { name, span }: Setting,
  gate: { feature: string; issue: number },
): Diagnostic {
  const diagnostic = warning(span, `unknown lint: \`${name}\``).note(`the \`${name}\` lint is unstable`);
  return explainGate(sess, diagnostic, gate.feature, gate.issue);
}

export function renamedLint(setting: Setting, newName: string): Diagnostic {
  const { name, span } = setting;
  const diagnostic = warning(span, `lint \`${name}\` has been renamed to \`${newName}\``);
  if (span === undefined) diagnostic.help(`use the new name \`${newName}\``);
  else diagnostic.suggest(span, "use the new name", newName, "MachineApplicable");
  return noteFlag(diagnostic, setting);
}

export function removedLint(setting: Setting, reason: string): Diagnostic {
  return noteFlag(warning(setting.span, `lint \`${setting.name}\` has been removed: ${reason}`), setting);
}

export function unfulfilledExpectation(span: Span | undefined, name: string, reason: string | undefined): Diagnostic {
  const diagnostic = warning(span, "this lint expectation is unfulfilled");
  if (reason !== undefined) diagnostic.note(reason);
  if (name !== "unfulfilled_lint_expectations") return diagnostic;
  return diagnostic.note(`the \`${name}\` lint can't be expected and will always produce this message`);
}
