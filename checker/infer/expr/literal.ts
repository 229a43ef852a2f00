/** The types of literals. A number without a suffix takes the expected type, or else a variable. */
import { assertNever } from "../../source/assert.js";
import type { Literal } from "../../syntax/ast.js";
import { BOOL, CHAR, INTS, mkAdt, mkArray, mkRef, mkUsize, PRIMITIVES, STATIC, STR } from "../../types/make.js";
import type { Ty } from "../../types/terms.js";
import type { FnCtxt } from "../context.js";
import { type Expectation, hintedTy } from "../expectation.js";

export function checkLiteral(fcx: FnCtxt, literal: Literal, expected: Expectation): Ty {
  switch (literal.kind) {
    case "bool":
      return BOOL;
    case "char":
      return CHAR;
    case "byte":
      return INTS.u8;
    case "str":
      return mkRef(STATIC, STR);
    case "byteStr":
      return mkRef(STATIC, mkArray(INTS.u8, mkUsize(literal.value.length)));
    case "cStr":
      return mkRef(STATIC, mkAdt(fcx.tcx.langItem("CStr"), []));
    case "int":
      if (literal.suffix !== undefined) return PRIMITIVES.get(literal.suffix) ?? fcx.taint();
      return integerFor(hintedTy(fcx, expected)) ?? fcx.infcx.newIntVar();
    case "float": {
      if (literal.suffix !== undefined) return PRIMITIVES.get(literal.suffix) ?? fcx.taint();
      const hint = hintedTy(fcx, expected);
      return hint?.kind === "float" ? hint : fcx.infcx.newFloatVar(literal.span);
    }
    case "error":
      return fcx.taint();
    default:
      return assertNever(literal);
  }
}

/** The only integer type that can be cast to `char` is `u8`, and the natural one for a pointer is `usize`. */
function integerFor(hint: Ty | undefined): Ty | undefined {
  if (hint?.kind === "int") return hint;
  if (hint?.kind === "char") return INTS.u8;
  return hint?.kind === "ptr" || hint?.kind === "fnDef" || hint?.kind === "fnPtr" ? INTS.usize : undefined;
}
