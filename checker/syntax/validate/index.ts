/** The checks on the expanded tree. */
export { validateAst } from "./ast.js";
export { checkAttributes } from "./attributes/late.js";
export { checkFeatureGates } from "./feature-gates.js";
export { checkLoops } from "./loops.js";
export { checkLowering } from "./lowering.js";
