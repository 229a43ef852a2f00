#!/usr/bin/env node
/** The executable. It loads only what the command needs: yargs alone takes longer to load than a check takes to run. */

async function main(written: readonly string[]): Promise<void> {
  const args = written[0] === "help" ? [...written.slice(1), "--help"] : written;
  const [command] = args;
  if (command === "check" || command === "why") {
    const { runCheckerCommand } = await import("./checker.js");
    runCheckerCommand(command, args.slice(1));
    return;
  }
  // A reader such as `head` may close the pipe early.
  for (const stream of [process.stdout, process.stderr]) {
    stream.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code === "EPIPE") return;
      if (stream === process.stdout) console.error(`error: cannot write the output: ${error.message}`);
      process.exit(2);
    });
  }
  const { runCommandLine } = await import("./commands.js");
  await runCommandLine(args);
}

// The build makes CommonJS of this file, which has no top-level `await`.
void main(process.argv.slice(2));

export {};
