/** The wording of errors in `cfg` predicates and in finding a module's file. */

import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";
import { explainByteString } from "../../syntax/errors/attribute-checks.js";

const REFERENCE = "https://doc.rust-lang.org/reference/conditional-compilation.html";

const FORMS: Readonly<Record<string, string>> = {
  cfg: "#[cfg(predicate)]",
  "cfg!": "cfg!(predicate)",
  cfg_attr: "#[cfg_attr(predicate, attr1, attr2, ...)]",
};

function malformed(name: string, attr: Span, code: string): Diagnostic {
  return error(attr, `malformed ${name === "cfg!" ? "`cfg` macro" : `\`${name}\` attribute`} input`, code);
}

function noteDocs(diagnostic: Diagnostic, name: string): Diagnostic {
  return diagnostic.note(`for more information, visit <${REFERENCE}#the-${name.replace("!", "")}-attribute>`);
}

/** `reason` labels `part` of a malformed `cfg`, `cfg!` or `cfg_attr`. */
export function malformedCfg(name: string, attr: Span, part: Span, reason: string, code: string): Diagnostic {
  return noteDocs(malformed(name, attr, code).label(part, reason), name).suggest(
    attr,
    "must be of the form",
    FORMS[name],
    "HasPlaceholders",
  );
}

export function byteStringInCfg(name: string, attr: Span, literal: Span): Diagnostic {
  return explainByteString(malformed(name, attr, "E0539"), literal);
}

/** Adds the right form to a syntax error in a `cfg_attr`. */
export function explainCfgAttr(diagnostic: Diagnostic, attr: Span): Diagnostic {
  if (diagnostic.suggestions.length === 0)
    diagnostic.suggest(attr, "must be of the form", FORMS.cfg_attr, "HasPlaceholders");
  return noteDocs(diagnostic, "cfg_attr");
}

export function experimentalOption(name: string): string {
  return `\`cfg(${name})\` is experimental and subject to change`;
}

export function invalidPredicate(span: Span, name: string): Diagnostic {
  return error(span, `invalid predicate \`${name}\``, "E0537");
}

export function removesExpression(attr: Span): Diagnostic {
  return error(attr, "removing an expression is not supported in this position");
}

export function malformedPath(span: Span): Diagnostic {
  return error(span, "malformed `path` attribute input")
    .note("for more information, visit <https://doc.rust-lang.org/reference/items/modules.html#the-path-attribute>")
    .suggest(span, "must be of the form", '#[path = "file"]', "HasPlaceholders");
}

export function moduleNotFound(span: Span, name: string, file: string, nested: string): Diagnostic {
  return error(span, `file not found for module \`${name}\``, "E0583")
    .help(`to create the module \`${name}\`, create file "${file}" or "${nested}"`)
    .note(`if there is a \`mod ${name}\` elsewhere in the crate already, import it with \`use crate::...\` instead`);
}

export function moduleFoundTwice(span: Span, name: string, file: string, nested: string): Diagnostic {
  return error(span, `file for module \`${name}\` found at both "${file}" and "${nested}"`, "E0761").help(
    "delete or rename one of them to remove the ambiguity",
  );
}

export function moduleInBlock(span: Span, existing: Ident | undefined): Diagnostic {
  const diagnostic = error(span, "cannot declare a file module inside a block unless it has a path attribute").note(
    "file modules are usually placed outside of blocks, at the top level of the file",
  );
  return existing
    ? diagnostic.help(`maybe \`use\` the module \`${existing.name}\` instead of redeclaring it`, span)
    : diagnostic;
}

export function circularModules(span: Span, files: readonly string[]): Diagnostic {
  return error(span, `circular modules: ${files.join(" -> ")}`);
}

export function unreadableFile(span: Span, path: string, reason: string): Diagnostic {
  return error(span, `couldn't read \`${path}\`: ${reason}`);
}

export function modulesTooDeep(span: Span, limit: number): Diagnostic {
  return error(span, `module files are nested more than ${limit} deep`).note(
    "a `#[path]` may lead back to a file that encloses it",
  );
}

export function modulesTooLarge(span: Span, mebibytes: number): Diagnostic {
  return error(span, `the crate's module files come to more than ${mebibytes} MiB`).note(
    "a file counts each time that a `mod` item names it",
  );
}
