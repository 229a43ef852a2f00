/** Wording for a `main` that is missing or cannot start a program. */
import { type Diagnostic, error } from "../../diagnostics/diagnostic.js";
import type { ExplainCtxt } from "../../explain/context.js";
import { noteTypeError } from "../../explain/mismatch/index.js";
import type { Def } from "../../resolve/def.js";
import type { Cause, TypeMismatch } from "../../solve/index.js";
import type { Span } from "../../source/span.js";
import type { Tcx } from "../../types/tcx.js";
import type { FnPtrTy } from "../../types/terms.js";
import { findItem } from "../syntax.js";

export function noMain({ resolutions, crate }: Tcx): Diagnostic {
  const { root, items, main } = resolutions;
  const diagnostic = error(undefined, `\`main\` function not found in crate \`${crate.name}\``, "E0601");
  const nested = items.filter(({ kind, name, parent }) => kind === "fn" && name === "main" && parent !== crate.root);
  let advice = `consider adding a \`main\` function to \`${root.span.file.name}\``;
  if (nested.length > 0) {
    for (const { span } of nested) diagnostic.note("here is a function named `main`", span);
    diagnostic.note("you have one or more functions named `main` not defined at the crate level");
    diagnostic.help("consider moving the `main` function definitions");
    advice = `the main function must be defined at the crate level (in \`${root.span.file.name}\`)`;
  }
  if (root.span.file.text === "") diagnostic.note(advice);
  else diagnostic.at(root.span.shrinkToHi()).label(root.span.shrinkToHi(), advice);
  return main === undefined ? diagnostic : diagnostic.label(main.span, "non-function item at `crate::main` is found");
}

export function foreignMain({ span }: Def): Diagnostic {
  return error(span, "the `main` function cannot be declared in an `extern` block");
}

function labelled(span: Span, message: string, code: string, label: string): Diagnostic {
  return error(span, message, code).label(span, label);
}

export function genericMain(main: Def): Diagnostic {
  const generics = findItem(main, "fn")?.generics;
  const message = "`main` function is not allowed to have generic parameters";
  if (!generics?.params.length) return error(main.span, message, "E0131");
  return labelled(generics.span, message, "E0131", "`main` cannot have generic parameters");
}

export function genericMainReturn(span: Span): Diagnostic {
  return error(span, "`main` function return type is not allowed to have generic parameters", "E0131");
}

export function mainWithWhereClause(main: Def): Diagnostic {
  const span = findItem(main, "fn")?.generics.whereSpan ?? main.span;
  return labelled(
    span,
    "`main` function is not allowed to have a `where` clause",
    "E0646",
    "`main` cannot have a `where` clause",
  );
}

export function asyncMain({ span }: Def): Diagnostic {
  const message = "`main` function is not allowed to be `async`";
  return labelled(span, message, "E0752", message);
}

export function mainTracksCaller(main: Def, attribute: Span): Diagnostic {
  const message = "`main` function is not allowed to be `#[track_caller]`";
  return error(attribute, message)
    .label(main.span, message)
    .suggest(attribute, "remove this annotation", "", "MaybeIncorrect");
}

export function wrongMainType(
  ecx: ExplainCtxt,
  main: Def,
  cause: Cause,
  expected: FnPtrTy,
  found: FnPtrTy,
  mismatch: TypeMismatch,
): Diagnostic {
  const diagnostic = error(main.span, "`main` function has wrong type", "E0580");
  noteTypeError(ecx, diagnostic, cause, { expected, found, isSignature: true }, mismatch);
  return diagnostic;
}

export function mainWithTargetFeature({ span }: Def): Diagnostic {
  const message = "`main` function is not allowed to have `#[target_feature]`";
  return error(span, message).label(span, message);
}

export function noAllocator(): Diagnostic {
  return error(
    undefined,
    "no global memory allocator found but one is required; link to std or add `#[global_allocator]` to a static item that implements the GlobalAlloc trait",
  );
}

export function noPanicHandler(): Diagnostic {
  return error(undefined, "`#[panic_handler]` function required, but not found");
}

export function noUnwinding(): Diagnostic {
  return error(undefined, "unwinding panics are not supported without std")
    .help('using nightly cargo, use -Zbuild-std with panic="abort" to avoid unwinding')
    .note(
      'since the core library is usually precompiled with panic="unwind", rebuilding your crate with panic="abort" may not be enough to fix the problem',
    );
}
