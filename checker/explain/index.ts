/** The wording of trait errors, and the suggestions that other phases share with them. */
export { needTypeInfo, reportAmbiguity } from "./ambiguity/index.js";
export { suggestConstrainingParams } from "./constrain-params.js";
export { closureArgCountError } from "./traits/arg-count.js";
export { type CallableInfo, callableInfo } from "./traits/callable.js";
export { dynIncompatibleError } from "./traits/dyn-compatibility.js";
export { noteObligationCause } from "./traits/notes/cause.js";
export { onUnimplementedNote } from "./traits/on-unimplemented.js";
export { reportOverflow } from "./traits/overflow.js";
export { reportFulfillmentErrors } from "./traits/report.js";
export { reportSelectionError } from "./traits/selection.js";
export { extraImplObligationError } from "./traits/stricter-impl.js";
export { suggestDerive } from "./traits/suggest/derive.js";
export { suggestRestrictingParamBound } from "./traits/suggest/restrict.js";
