/** Errors in `extern crate` items and `#[macro_use]`. */

import { type Diagnostic, error, warning } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Attribute } from "../../syntax/ast.js";
import { spell } from "./describe.js";

export function crateNotFound(span: Span, name: string): Diagnostic {
  if (/[^ -~]/.test(name)) return error(span, `cannot load a crate with a non-ascii name \`${name}\``);
  const diagnostic = error(span, `can't find crate for \`${name}\``, "E0463").label(span, "can't find crate");
  if (!name.startsWith("rustc_")) return diagnostic;
  return diagnostic.help(
    "maybe you need to install the missing components with: `rustup component add rust-src rustc-dev llvm-tools-preview`",
  );
}

export function externCrateSelfUnnamed(span: Span): Diagnostic {
  const help = "rename the `self` crate to be able to import it";
  return error(span, "`extern crate self;` requires renaming").suggest(
    span,
    help,
    "extern crate self as name;",
    "HasPlaceholders",
    "verbose",
  );
}

export function expandedCrateShadowsFlag(span: Span): Diagnostic {
  return error(span, "macro-expanded `extern crate` items cannot shadow names passed with `--extern`");
}

export function macroUseOutsideRoot(span: Span): Diagnostic {
  return error(span, "an `extern crate` loading macros must be at the crate root", "E0468");
}

export function macroUseOnSelf(span: Span): Diagnostic {
  return error(span, "`#[macro_use]` is not supported on `extern crate self`");
}

export function macroUseWithArguments(span: Span): Diagnostic {
  return error(span, "arguments to `macro_use` are not allowed here");
}

export function macroUseShadows(span: Span, name: string): Diagnostic {
  return error(span, `\`${spell({ name, span })}\` is already in scope`).note(
    "macro-expanded `#[macro_use]`s may not shadow existing macros (see RFC 1560)",
  );
}

export function importedMacroNotFound(span: Span): Diagnostic {
  return error(span, "imported macro not found", "E0469");
}

export function macroEscapeDeprecated({ span, isInner }: Attribute): Diagnostic {
  const diagnostic = warning(span, "`#[macro_escape]` is a deprecated synonym for `#[macro_use]`");
  return isInner ? diagnostic.help("try an outer attribute: `#[macro_use]`") : diagnostic;
}
