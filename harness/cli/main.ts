#!/usr/bin/env node
/** The executable. It loads only what the command needs: yargs alone takes longer to load than a check takes to run. */

const args = process.argv.slice(2);

// A reader such as `head` may close the pipe early.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
}

if (args[0] === "check") {
  const { runChecker } = await import("../../checker/index.js");
  const { status, stdout, stderr } = runChecker(args.slice(1));
  process.stdout.write(stdout);
  process.stderr.write(stderr);
  process.exitCode = status;
} else {
  const { runCommandLine } = await import("./commands.js");
  await runCommandLine(args);
}

export {};
