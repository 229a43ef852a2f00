/** Wording for needless `unsafe` blocks, and for references to a `static mut`. */

import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Def } from "../../resolve/def.js";
import type { Span } from "../../source/span.js";
import { FULL_PATHS, printDefPath } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";

function keywordOf(block: Span): Span {
  return block.withHi(block.lo + "unsafe".length);
}

export function needlessUnsafe(block: Span, around: Span | undefined): Diagnostic {
  const message = "unnecessary `unsafe` block";
  const diagnostic = warning(keywordOf(block), message).label(keywordOf(block), message);
  return around === undefined
    ? diagnostic
    : diagnostic.label(keywordOf(around), "because it's nested under this `unsafe` block");
}

/** `operator` is the `&` or `&mut`, where one is written. */
export function staticMutRef(span: Span, isMutable: boolean, operator: Span | undefined): Diagnostic {
  const what = `${isMutable ? "mutable" : "shared"} reference`;
  const danger = isMutable
    ? "any other pointer to the static is used or if any other reference is created for the static while the mutable reference lives"
    : "the static is mutated or if a mutable reference is created for it while the shared reference lives";
  const diagnostic = warning(span, `creating a ${what} to mutable static`)
    .label(span, `${what} to mutable static`)
    .note(`${what}s to mutable statics are dangerous; it's undefined behavior if ${danger}`);
  if (operator === undefined) return diagnostic;
  const raw = `&raw ${isMutable ? "mut" : "const"}`;
  return diagnostic.suggest(
    operator,
    `use \`${raw}\` instead to create a raw pointer`,
    `${raw} `,
    "MaybeIncorrect",
    "verbose",
  );
}

const OPERATIONS = {
  call: [
    "call to unsafe function",
    "consult the function's documentation for information on how to avoid undefined behavior",
  ],
  deref: [
    "dereference of raw pointer",
    "raw pointers may be null, dangling or unaligned; they can violate aliasing rules and cause data races: all of these are undefined behavior",
  ],
  mutableStatic: [
    "use of mutable static",
    "mutable statics can be mutated by multiple threads: aliasing violations or data races will cause undefined behavior",
  ],
  externStatic: [
    "use of extern static",
    "extern statics are not controlled by the Rust type system: invalid data, aliasing violations or data races will cause undefined behavior",
  ],
  unionField: [
    "access to union field",
    "the field may not be properly initialized: using uninitialized data will cause undefined behavior",
  ],
};

export interface UnsafeOperation {
  readonly kind: keyof typeof OPERATIONS;
  readonly callee?: Def;
}

/** `fn` is given for the first operation in a function. */
export function needsUnsafeBlock(
  tcx: Tcx,
  span: Span,
  { kind, callee }: UnsafeOperation,
  fn: Def | undefined,
): Diagnostic {
  const [what, danger] = OPERATIONS[kind];
  const name = callee === undefined ? "" : ` \`${printDefPath(tcx, callee, FULL_PATHS)}\``;
  const diagnostic = warning(span, `${what}${name} is unsafe and requires unsafe block`, "E0133")
    .label(span, what)
    .note(danger);
  return fn === undefined
    ? diagnostic
    : diagnostic.note("an unsafe function restricts its caller, but its body is safe by default", fn.span);
}
