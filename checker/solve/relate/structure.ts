/** What every relation of two terms has in common: comparing their outermost constructors. */
import type { Term, Ty } from "../../types/terms.js";
import type { TypeMismatch } from "../obligation.js";

const MISMATCH: TypeMismatch = { kind: "mismatch" };

/** Nothing if the two have one constructor, so that their parts correspond. Neither is a variable. */
export function constructorMismatch(expected: Term, found: Term): TypeMismatch | undefined {
  if (expected.shape === found.shape && expected.parts.length === found.parts.length && expected.kind !== "dyn")
    return undefined;
  if (expected.sort === "ty" && found.sort === "ty") return typeConstructorMismatch(expected, found);
  if (expected.sort === "const" && found.sort === "const") {
    const isSameParam = expected.kind === "constParam" && found.kind === "constParam" && expected.index === found.index;
    return isSameParam ? undefined : { kind: "constMismatch", expected, found };
  }
  if (expected.kind !== found.kind) return MISMATCH;
  if ("def" in expected && "def" in found && expected.def !== found.def) {
    const isProjection = expected.kind === "projects" || expected.kind === "dynProjection";
    return { kind: isProjection ? "projectionMismatched" : "traits", expected: expected.def, found: found.def };
  }
  if (expected.kind === "trait" && found.kind === "trait" && expected.isNegative !== found.isNegative)
    return { kind: "polarity" };
  return expected.parts.length === found.parts.length ? undefined : MISMATCH;
}

function typeConstructorMismatch(expected: Ty, found: Ty): TypeMismatch | undefined {
  if (expected.kind === "fnPtr" && found.kind === "fnPtr") {
    if (expected.isVariadic !== found.isVariadic)
      return { kind: "variadic", expected: expected.isVariadic, found: found.isVariadic };
    if (expected.isUnsafe !== found.isUnsafe)
      return { kind: "safety", expected: expected.isUnsafe, found: found.isUnsafe };
    if (expected.abi !== found.abi) return { kind: "abi", expected: expected.abi, found: found.abi };
    return expected.inputs.length === found.inputs.length ? undefined : { kind: "argCount" };
  }
  if (expected.kind === "dyn" && found.kind === "dyn") {
    const correspond =
      expected.bounds.length === found.bounds.length &&
      expected.bounds.every((bound, index) => {
        const other = found.bounds[index];
        return bound.kind === other.kind && (bound.kind !== "dynAuto" || bound.def === other.def);
      });
    return correspond ? undefined : { kind: "existentialMismatch", expected, found };
  }
  if (expected.kind === found.kind) {
    if (expected.kind === "ref" || expected.kind === "ptr") return { kind: "mutability" };
    if (expected.kind === "param" && found.kind === "param" && expected.index === found.index) return undefined;
    if (expected.kind === "tuple" && expected.parts.length > 0 && found.parts.length > 0)
      return { kind: "tupleSize", expected: expected.parts.length, found: found.parts.length };
    if (expected.kind === "projection" && found.kind === "projection")
      return { kind: "projectionMismatched", expected: expected.def, found: found.def };
  }
  return { kind: "sorts", expected, found };
}

/** Restates the mismatch of two terms' parts at `index` as one of the terms themselves. */
export function mismatchOfPart(expected: Term, found: Term, index: number, error: TypeMismatch): TypeMismatch {
  if (expected.kind === "fnPtr") {
    if (error.kind === "sorts" || error.kind === "argumentSorts") return { ...error, kind: "argumentSorts", index };
    if (error.kind === "mutability" || error.kind === "argumentMutability")
      return { kind: "argumentMutability", index };
  }
  if (expected.kind === "array" && found.kind === "array" && index === 1 && error.kind === "constMismatch")
    return { kind: "arraySize", expected: error.expected, found: error.found };
  return error;
}
