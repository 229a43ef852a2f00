/** The dialects, by the names that settings use. */
import { compiletest } from "./compiletest/index.js";
import type { Dialect } from "./dialect.js";
import type { DialectName } from "./settings.js";
import { uiTest } from "./ui-test/index.js";

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = { compiletest, ui_test: uiTest };
