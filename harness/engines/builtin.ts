/** The built-in checker as an engine. */
import { runChecker } from "../../checker/index.js";
import { BUILTIN_ENGINE_NAME, type CompileOutput, type CompileRequest, type Engine } from "./engine.js";

export class BuiltinEngine implements Engine {
  readonly name = BUILTIN_ENGINE_NAME;

  compile({ args }: CompileRequest): CompileOutput {
    const output = runChecker(args);
    return { ...output, declined: output.status === 3 };
  }
}
