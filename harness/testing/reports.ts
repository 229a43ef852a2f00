/** What a reporter writes, as text. */
import { createReporter, type Format, type RunOptions, runTests } from "../index.js";
import { NO_PAINT } from "../report/style.js";

/** It has been through UTF-8, as it would have on its way to a file or a terminal. */
export async function reportOf(options: RunOptions, format: Format, isInteractive = false): Promise<string> {
  const pieces: string[] = [];
  const terminal = { write: (text: string) => pieces.push(text), paint: NO_PAINT, columns: 80, isInteractive };
  await runTests(options, createReporter(format, terminal));
  return Buffer.from(pieces.join("")).toString();
}
