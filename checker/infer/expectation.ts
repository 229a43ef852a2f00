/** What the surroundings of an expression suggest about its type. An expectation guides inference and demands nothing. */
import type { Ty } from "../types/terms.js";

export type Expectation =
  | undefined
  | {
      /** `unsized` is for the operand of `&` or `Box::new`, which may become `ty` by unsizing but cannot have it. */
      readonly kind: "hasType" | "castableTo" | "unsized";
      readonly ty: Ty;
    };

export function hasType(ty: Ty): Expectation {
  return { kind: "hasType", ty };
}
