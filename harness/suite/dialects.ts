import { compiletest } from "./compiletest/index.js";
import type { Dialect } from "./dialect.js";
import type { DialectName } from "./settings.js";

export const DIALECTS: Readonly<Record<DialectName, Dialect>> = { compiletest, ui_test: compiletest };
