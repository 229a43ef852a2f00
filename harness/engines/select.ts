/** From an engine's name or a command line to the engine. */
import { Malformed, UsageError } from "../support/errors.js";
import { statIfExists } from "../support/files.js";
import { splitArguments } from "../support/shell.js";
import { BuiltinEngine } from "./builtin.js";
import { CommandEngine, type CommandEngineOptions } from "./command.js";
import type { Engine } from "./engine.js";

export const ENGINE_NAMES = ["builtin", "rustc", "clippy"] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];

function commandWords(command: string): string[] {
  // The path of a program needs no quotes, whatever it holds.
  if (statIfExists(command)?.isFile()) return [command];
  try {
    const words = splitArguments(command, process.platform !== "win32");
    if (words.length === 0) throw new Malformed("it is empty");
    return words;
  } catch (error) {
    throw error instanceof Malformed ? new UsageError(`the compiler's command is malformed: ${error.message}`) : error;
  }
}

/** `builtin`, `rustc`, `clippy`, or any command that takes rustc's flags, such as `rustc +nightly`. */
export function createEngine(nameOrCommand: string, options: CommandEngineOptions = {}): Engine {
  if (nameOrCommand === "builtin") return new BuiltinEngine();
  if (nameOrCommand === "clippy") return new CommandEngine("clippy", ["clippy-driver"], options);
  return new CommandEngine(nameOrCommand, commandWords(nameOrCommand), options);
}
