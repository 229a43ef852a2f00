/** Functions that are safe to call only where certain features of the processor are known to be there. */
import { attributesOf, hasAttribute } from "../syntax/attributes.js";
import type { Def } from "./def.js";

export function needsTargetFeature({ node }: Def): boolean {
  return node !== undefined && hasAttribute(attributesOf(node), "target_feature");
}
