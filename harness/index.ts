/** The UI test runner as a library. docs/library.md shows it in use. */
export { type CheckInput, defineEngine, type EngineDefinition, type Finding } from "./engines/define.js";
export type { CompileInputs, CompileOutput, CompileRequest, Engine, Toolchain } from "./engines/engine.js";
export { createEngine, type EngineName } from "./engines/select.js";
export { explainFailure } from "./report/failures.js";
export { createReporter, type Format } from "./report/formats.js";
export type { Terminal } from "./report/style.js";
export type { CaseResult, Reporter, RunSummary } from "./run/results.js";
export { listTests, type RunOptions, runTests } from "./run/run-tests.js";
export type { SelectOptions, Shard } from "./suite/selection.js";
export type { DialectName, NormalizeRule, Settings } from "./suite/settings.js";
export { UsageError } from "./support/errors.js";
export type { JsonDiagnostic, JsonSpan } from "./verdict/diagnostics.js";
export type { Failure, Problem, Remark } from "./verdict/failure.js";
