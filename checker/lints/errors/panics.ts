/** Wording for a panic whose message will be read as a format string from edition 2021 on. */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import { agree, plural } from "../../diagnostics/wording.js";
import type { Expansion, Span } from "../../source/span.js";
import { printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";

/** rustc gives it twice in one of the messages. */
const GUIDE =
  "for more information, see <https://doc.rust-lang.org/edition-guide/rust-2021/panic-macro-consistency.html>";

export function bracesInMessage(literal: Span): Diagnostic {
  const at = (match: RegExpMatchArray) =>
    literal.withHi(literal.lo + (match.index ?? 0) + match[0].length).withLo(literal.lo + (match.index ?? 0));
  const matches = [...(literal.snippet ?? "").matchAll(/\{\{|\}\}|\{[^{}]*\}|[{}]/g)];
  const placeholders = matches.filter(([text]) => /^\{[^{}]*\}$/.test(text));
  const count = matches.some(([text]) => text.length === 1) ? 0 : placeholders.length;
  const literally = (diagnostic: Diagnostic, lead: string) =>
    diagnostic
      .note(GUIDE)
      .suggest(
        literal.shrinkToLo(),
        `${lead}add a "{}" format string to use the message literally`,
        '"{}", ',
        "MachineApplicable",
        "verbose",
      );
  if (count === 0) {
    const braces = [...(literal.snippet ?? "").matchAll(/[{}]/g)].map(at);
    const diagnostic = warning(braces, `panic message contains ${agree(braces.length, "a brace", "braces")}`);
    return literally(diagnostic.note("this message is not used as a format string, but will be in Rust 2021"), "");
  }
  const diagnostic = warning(
    placeholders.map(at),
    `panic message contains ${agree(count, "an unused formatting placeholder", "unused formatting placeholders")}`,
  )
    .note("this message is not used as a format string when given without arguments, but will be in Rust 2021")
    .suggest(literal.shrinkToHi(), `add the missing argument${plural(count)}`, ", ...", "HasPlaceholders");
  return literally(diagnostic, "or ");
}

interface Payload {
  readonly ty: Ty;
  /** The first of `Display` and `Debug` that it has. */
  readonly trait: string | undefined;
  readonly isText: boolean;
}

export function payloadIsNoLiteral(
  tcx: Tcx,
  { name, callSite }: Expansion,
  arg: Span,
  { ty, trait, isText }: Payload,
): Diagnostic {
  const macro = name.slice(name.lastIndexOf(":") + 1);
  const diagnostic = warning(arg, "panic message is not a string literal")
    .note(GUIDE)
    .note(`this usage of \`${macro}!()\` is deprecated; it will be a hard error in Rust 2021`)
    .note(GUIDE);
  const formatCall = /^format!\s*[([{]/.exec(arg.snippet ?? "");
  if (formatCall !== null) {
    const edits = [arg.withHi(arg.lo + formatCall[0].length), arg.withLo(arg.hi - 1)].map((span) => ({
      span,
      text: "",
    }));
    return diagnostic
      .note(`the \`${macro}!()\` macro supports formatting, so there's no need for the \`format!()\` macro here`)
      .suggestEdits("remove the `format!(..)` macro call", edits, "MachineApplicable");
  }
  const applicability = isText ? "MachineApplicable" : "MaybeIncorrect";
  if (trait === "Display")
    diagnostic.suggest(
      arg.shrinkToLo(),
      'add a "{}" format string to `Display` the message',
      '"{}", ',
      applicability,
      "verbose",
    );
  else if (trait === "Debug") {
    const help = `add a "{:?}" format string to use the \`Debug\` implementation of \`${printTerm(tcx, ty)}\``;
    diagnostic.suggest(arg.shrinkToLo(), help, '"{:?}", ', applicability, "verbose");
  }
  if (isText || macro !== "panic") return diagnostic;
  const head = callSite.withHi(callSite.lo + (callSite.snippet?.indexOf("!") ?? 0) + 1);
  const help = `${trait === undefined ? "" : "or "}use std::panic::panic_any instead`;
  return diagnostic.suggest(head, help, "std::panic::panic_any", "MachineApplicable");
}
