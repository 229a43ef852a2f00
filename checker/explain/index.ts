/** The wording of trait errors, and the suggestions that other phases share with them. */
export { needTypeInfo } from "./ambiguity/index.js";
export { suggestConstrainingParams } from "./constrain-params.js";
export { closureArgCountError } from "./traits/arg-count.js";
export { type CallableInfo, callableInfo } from "./traits/callable.js";
export { dynIncompatibleError } from "./traits/dyn-compatibility.js";
export { onUnimplementedNote } from "./traits/on-unimplemented.js";
export { reportOverflow } from "./traits/overflow.js";
export { reportFulfillmentErrors } from "./traits/report.js";
export { lendingClosureError } from "./traits/signature.js";
export { extraImplObligationError } from "./traits/stricter-impl.js";
export { suggestRestrictingParamBound } from "./traits/suggest/restrict.js";
