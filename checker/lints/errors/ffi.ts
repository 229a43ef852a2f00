/** Wording for types and items that another language cannot use. */
import { type Diagnostic, warning } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../source/span.js";
import { printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Ty } from "../../types/terms.js";

const REPR_ATTRIBUTES = "`#[repr(C)]` or `#[repr(transparent)]`";

/** The reason, and what would help. `ADT` stands for "struct" or "union". */
const PROBLEMS = {
  char: ["the `char` type has no C equivalent", "consider using `u32` or `libc::wchar_t` instead"],
  str: ["string slices have no C equivalent", "consider using `*const u8` and a length instead"],
  slice: ["slices have no C equivalent", "consider using a raw pointer instead"],
  dyn: ["trait objects have no C equivalent"],
  opaque: ["opaque types have no C equivalent"],
  tuple: ["tuples have unspecified layout", "consider using a struct instead"],
  array: ["passing raw arrays by value is not FFI-safe", "consider passing a pointer to the array"],
  fnPtr: [
    "this function pointer has Rust-specific calling convention",
    "consider using an `extern fn(...) -> ...` function pointer instead",
  ],
  wideBox: ["box cannot be represented as a single pointer"],
  phantom: ["composed only of `PhantomData`"],
  layout: ["this ADT has unspecified layout", `consider adding a ${REPR_ATTRIBUTES} attribute to this ADT`],
  empty: ["this ADT has no fields", "consider adding a member to this ADT"],
  enumLayout: [
    "enum has no representation hint",
    "consider adding a `#[repr(C)]`, `#[repr(transparent)]`, or integer `#[repr(...)]` attribute to this enum",
  ],
};

export interface Improper {
  readonly ty: Ty;
  readonly problem: keyof typeof PROBLEMS;
}

export function improperType(tcx: Tcx, span: Span, { ty, problem }: Improper, isDefinition: boolean): Diagnostic {
  const adt = ty.kind === "adt" ? ty.def : undefined;
  const [reason, help] = PROBLEMS[problem].map((text) => text.replace("ADT", adt?.kind ?? ""));
  const diagnostic = warning(
    span,
    `\`extern\` ${isDefinition ? "fn" : "block"} uses type \`${printTerm(tcx, ty)}\`, which is not FFI-safe`,
  );
  diagnostic.label(span, "not FFI-safe");
  if (help !== undefined) diagnostic.help(help);
  diagnostic.note(reason);
  return adt !== undefined && tcx.isLocal(adt) ? diagnostic.note("the type is defined here", adt.span) : diagnostic;
}

export function unmangledConst(item: Span, name: Span): Diagnostic {
  const diagnostic = warning(item, "const items should never be `#[no_mangle]`");
  return diagnostic.suggest(item.until(name), "try a static value", "pub static ", "MachineApplicable");
}

export function unmangledGeneric(header: Span, attribute: Span): Diagnostic {
  const diagnostic = warning(header, "functions generic over types or consts must be mangled");
  return diagnostic.suggest(attribute, "remove this attribute", "", "MachineApplicable", "short");
}
