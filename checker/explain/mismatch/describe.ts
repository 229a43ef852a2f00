/** The short descriptions of a type, and of the way in which two types differ. */

import { counted } from "../../diagnostics/wording.js";
import { describeDef } from "../../resolve/def.js";
import type { TypeMismatch } from "../../solve/obligation.js";
import { assertNever } from "../../source/assert.js";
import { principalOf } from "../../types/inspect.js";
import { UNIT } from "../../types/make.js";
import { printDynBounds } from "../../types/print/bounds.js";
import { isAsyncClosure, Printer } from "../../types/print/printer.js";
import { FORCE_TRIMMED, type PrintOptions, printDefPath, printTerm } from "../../types/print.js";
import type { Tcx } from "../../types/tcx.js";
import type { Term, TermOf, Ty } from "../../types/terms.js";
import type { ExplainCtxt } from "../context.js";

/** A quarter of rustc's width for diagnostics, or this, whichever is more. */
const LABEL_WIDTH = 40;
const FIRST_TYPE_LIMIT = 50;

/** With as many of its inner types left out as it takes to fit: rustc's `string_with_limit`. */
function printWithin(tcx: Tcx, term: Term, width: number, options?: PrintOptions): string {
  let text = printTerm(tcx, term, options);
  for (let typeLimit = FIRST_TYPE_LIMIT; text.length > width && typeLimit >= 0; typeLimit--) {
    text = printTerm(tcx, term, { ...FORCE_TRIMMED, typeLimit });
  }
  return text;
}

export function isOpaqueFuture(tcx: Tcx, ty: Ty): boolean {
  if (ty.kind !== "opaque") return false;
  const future = tcx.langItem("future_trait");
  return tcx.itemBoundsOf(ty.def).some(({ predicate }) => predicate.kind === "trait" && predicate.def === future);
}

function describeCoroutine({ def: { node } }: TermOf<"coroutine">): string {
  return node?.node !== "expr" ? "`async` fn body" : node.kind === "closure" ? "`async` closure body" : "`async` block";
}

/** The noun that goes before a type in backticks: "struct", "mutable reference". */
export function prefixString(ty: Ty): string {
  switch (ty.kind) {
    case "bool":
    case "char":
    case "str":
    case "never":
    case "int":
    case "float":
    case "infer":
    case "error":
      return "type";
    case "array":
    case "slice":
    case "closure":
      return ty.kind;
    case "adt":
      return describeDef(ty.def);
    case "foreign":
      return "extern type";
    case "tuple":
      return ty === UNIT ? "unit type" : "tuple";
    case "ref":
      return ty.isMutable ? "mutable reference" : "reference";
    case "ptr":
      return "raw pointer";
    case "fnDef":
      return ty.def.kind !== "ctor"
        ? "fn item"
        : ty.def.parent?.kind === "struct"
          ? "struct constructor"
          : "enum constructor";
    case "fnPtr":
      return "fn pointer";
    case "dyn":
      return "trait object";
    case "coroutine":
      return describeCoroutine(ty);
    case "projection":
      return "associated type";
    case "opaque":
      return "opaque type";
    case "param":
      return "type parameter";
    default:
      return assertNever(ty);
  }
}

/** A type as a label names it: "`Vec<u8>`", "integer", "type parameter `T`". */
export function sortString(tcx: Tcx, ty: Ty, options?: PrintOptions): string {
  switch (ty.kind) {
    case "foreign":
    case "param":
      return `${prefixString(ty)} \`${printTerm(tcx, ty, options)}\``;
    case "closure":
      return isAsyncClosure(ty.def) ? `\`${printWithin(tcx, ty, LABEL_WIDTH, options)}\`` : prefixString(ty);
    case "fnDef":
    case "fnPtr":
    case "coroutine":
    case "projection":
      return prefixString(ty);
    case "dyn": {
      const principal = principalOf(ty);
      return principal === undefined ? "trait object" : `\`dyn ${printDefPath(tcx, principal.def, options)}\``;
    }
    case "infer":
      return ty.flavor === "int" ? "integer" : ty.flavor === "float" ? "floating-point number" : "inferred type";
    case "opaque":
      return isOpaqueFuture(tcx, ty) ? "future" : "opaque type";
    case "error":
      return "type error";
    default:
      return `\`${printWithin(tcx, ty, LABEL_WIDTH, options)}\``;
  }
}

function expectedFound(expected: string, found: string): string {
  return `expected ${expected}, found ${expected === found ? "a different " : ""}${found}`;
}

export function describeTypeError(ecx: ExplainCtxt, error: TypeMismatch): string {
  const { tcx } = ecx;
  const both = <T>(sides: { expected: T; found: T }, word: (side: T) => string): string =>
    expectedFound(word(sides.expected), word(sides.found));
  switch (error.kind) {
    case "mismatch":
      return "types differ";
    case "sorts":
    case "argumentSorts":
      return both(error, (ty) => sortString(tcx, ty));
    case "mutability":
    case "argumentMutability":
      return "types differ in mutability";
    case "safety":
      return both(error, (isUnsafe) => (isUnsafe ? "unsafe fn" : "safe fn"));
    case "abi":
      return both(error, (abi) => `"${abi}" fn`);
    case "variadic":
      return error.expected
        ? "expected variadic fn, found non-variadic function"
        : "expected non-variadic fn, found variadic function";
    case "polarity":
      return "expected positive polarity, found negative polarity";
    case "tupleSize":
      return `expected a tuple with ${counted(error.expected, "element")}, found one with ${counted(error.found, "element")}`;
    case "arraySize":
      return `expected an array with a size of ${ecx.print(error.expected)}, found one with a size of ${ecx.print(error.found)}`;
    case "argCount":
      return "incorrect number of function parameters";
    case "traits": {
      const options = error.expected.name === error.found.name ? undefined : FORCE_TRIMMED;
      return both(error, (trait) => `trait \`${ecx.printDef(trait, options)}\``);
    }
    case "projectionMismatched":
      return both(error, (item) => `\`${ecx.printDef(item)}\``);
    case "existentialMismatch":
      return both(error, (ty) => `trait \`${printDynBounds(new Printer(tcx), ty.bounds)}\``);
    case "constMismatch":
      return `expected \`${ecx.print(error.expected)}\`, found \`${ecx.print(error.found)}\``;
    case "cyclicTy":
      return "cyclic type of infinite size";
    case "cyclicConst":
      return "encountered a self-referencing constant";
    case "regionsDoesNotOutlive":
      return "lifetime mismatch";
    case "regionsInsufficientlyPolymorphic":
    case "regionsPlaceholderMismatch":
      return "one type is more general than the other";
    case "intrinsicCast":
      return "cannot coerce intrinsics to function pointers";
    default:
      return assertNever(error);
  }
}
