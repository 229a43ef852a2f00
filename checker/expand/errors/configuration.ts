/** The wording of errors in `cfg` predicates and in finding a module's file. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import type { Ident } from "../../syntax/ast.js";

const REFERENCE = "https://doc.rust-lang.org/reference/conditional-compilation.html";

/** `reason` labels `part` of a malformed `cfg` or `cfg_attr`. */
export function malformedCfg(name: string, attr: Span, part: Span, reason: string, code: string): Diagnostic {
  const form = name === "cfg" ? "#[cfg(predicate)]" : "#[cfg_attr(predicate, attr1, attr2, ...)]";
  return error(attr, `malformed \`${name}\` attribute input`, code)
    .label(part, reason)
    .note(`for more information, visit <${REFERENCE}#the-${name}-attribute>`)
    .suggest(attr, "must be of the form", form, "HasPlaceholders");
}

export function invalidPredicate(span: Span, name: string): Diagnostic {
  return error(span, `invalid predicate \`${name}\``, "E0537");
}

export function removesExpression(attr: Span): Diagnostic {
  return error(attr, "removing an expression is not supported in this position");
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
  const diagnostic = error(span, "cannot declare a non-inline module inside a block unless it has a path attribute");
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
