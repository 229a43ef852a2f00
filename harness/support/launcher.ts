/**
 * Starts compilers from small shells that stay alive. Node copies itself to start a process, which costs a tenth of what
 * rustc takes for a small test, and a shell does not.
 *
 * Invariant: a shell serves again only after a run that ended in the ordinary way. After any other its whole process
 * group is killed. What a successful run leaves behind lives until `close`, so this is only for programs that wait for
 * their children.
 */
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { Socket } from "node:net";
import type { Readable } from "node:stream";
import { atExit } from "./cleanup.js";
import { uniqueName } from "./files.js";
import {
  IS_WINDOWS,
  killGroup,
  MAX_OUTPUT_MIB,
  MAX_TIMEOUT_MS,
  type ProcessOutput,
  type ProcessRequest,
  runProcess,
} from "./process.js";
import { quoted } from "./shell.js";

/** From here up, a shell's status may also mean that the program did not start, or died of a signal. */
const FIRST_AMBIGUOUS_STATUS = 126;
/** A shell may drop a variable of any other name. */
const SHELL_NAME = /^[A-Za-z_]\w*$/;
/** A shell gives these values of its own, so they are put back before it runs anything. */
const RESTORED = ["PWD", "OLDPWD", "SHLVL"];
/** These mean something to a shell, which might not pass on what a test asks for. */
const SHELL_SETTING = /^(?:_|IFS|PS\d|OPT(?:IND|ERR)|PPID|LINENO|RANDOM|SECONDS|E?UID|ENV|SHELLOPTS|BASH\w*)$/;
const MAX_STATUS_DIGITS = 3;

/** bash takes options such as tracing from `SHELLOPTS`. */
function isHarmlessToInherit(name: string): boolean {
  return SHELL_NAME.test(name) && name !== "SHELLOPTS";
}

function assignment(name: string, value: string | undefined): string {
  return value === undefined ? `unset ${name}\n` : `export ${name}=${quoted(value)}\n`;
}

/** What one run writes to a stream. The shell ends it with the mark, the status and a line break. */
class Transcript {
  readonly #chunks: Buffer[] = [];
  #size = 0;
  #tail = "";
  status: number | undefined;

  constructor(private readonly mark: string) {}

  get isFlooded(): boolean {
    return this.#size > MAX_OUTPUT_MIB * 2 ** 20;
  }

  get text(): string {
    const text = Buffer.concat(this.#chunks).toString();
    return this.status === undefined ? text : text.slice(0, text.lastIndexOf(this.mark));
  }

  add(chunk: Buffer): void {
    this.#size += chunk.length;
    if (!this.isFlooded) this.#chunks.push(chunk);
    const longestEnding = this.mark.length + MAX_STATUS_DIGITS + 1;
    this.#tail = (this.#tail + chunk.toString("latin1", chunk.length - longestEnding)).slice(-longestEnding);
    const at = this.#tail.lastIndexOf(this.mark);
    if (at >= 0 && this.#tail.endsWith("\n")) this.status = Number(this.#tail.slice(at + this.mark.length));
  }
}

class Shell {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #mark = `traitcheck-${uniqueName()}:`;
  readonly #withdraw = atExit(() => killGroup(this.#child));
  #onLost: (() => void) | undefined;
  isAlive = true;

  /** `surroundings` stands for the folder and the variables, which every run in this shell has. */
  constructor(
    readonly surroundings: string,
    { cwd, env }: ProcessRequest,
  ) {
    const variables = { ...process.env, ...env };
    this.#child = spawn("/bin/sh", ["-s"], { cwd, env: variables, detached: true });
    const lose = () => {
      this.end();
      this.#onLost?.();
    };
    this.#child.on("error", lose).on("exit", lose).unref();
    this.#child.stdin?.on("error", lose).write(RESTORED.map((name) => assignment(name, variables[name])).join(""));
    // An idle shell must not keep this process alive. During a run, the timer does.
    for (const pipe of this.#child.stdio ?? []) if (pipe instanceof Socket) pipe.unref();
  }

  /** Gives nothing if it cannot say how the program ended. */
  run(words: readonly string[], timeoutMs: number): Promise<ProcessOutput | undefined> {
    return new Promise((settle) => {
      const [stdout, stderr] = [new Transcript(this.#mark), new Transcript(this.#mark)];
      const finish = (ending?: Pick<ProcessOutput, "status" | "stoppedFor">) => {
        clearTimeout(timer);
        this.#onLost = undefined;
        for (const stream of [this.#child.stdout, this.#child.stderr]) stream?.removeAllListeners("data");
        if (ending === undefined || ending.stoppedFor !== undefined) this.end();
        settle(ending && { ...ending, stdout: stdout.text, stderr: stderr.text });
      };
      const stop = (stoppedFor: "time" | "output") => finish({ status: "SIGKILL", stoppedFor });
      const record = (stream: Readable | undefined, transcript: Transcript) =>
        stream?.on("data", (chunk: Buffer) => {
          transcript.add(chunk);
          const { status } = stdout;
          if (transcript.isFlooded) stop("output");
          else if (status === undefined || stderr.status === undefined) return;
          else finish(status < FIRST_AMBIGUOUS_STATUS ? { status } : undefined);
        });
      const timer = setTimeout(stop, Math.min(timeoutMs, MAX_TIMEOUT_MS), "time");
      this.#onLost = finish;
      record(this.#child.stdout, stdout);
      record(this.#child.stderr, stderr);
      const command = words.map(quoted).join(" ");
      this.#child.stdin?.write(`${command} </dev/null; echo ${this.#mark}$?; echo ${this.#mark}0 >&2\n`);
    });
  }

  end(): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    this.#withdraw();
    killGroup(this.#child);
    for (const pipe of this.#child.stdio ?? []) pipe?.destroy();
  }
}

export class Launcher {
  readonly #canUseShell = !IS_WINDOWS && Object.keys(process.env).every(isHarmlessToInherit);
  #idle: Shell[] = [];

  /** As `runProcess`, which also runs whatever a shell cannot, and repeats a run whose end the shell cannot tell. */
  async run(program: string, request: ProcessRequest): Promise<ProcessOutput> {
    const words = [program, ...request.args];
    const suitsShell =
      this.#canUseShell &&
      request.stdin === undefined &&
      Object.keys(request.env ?? {}).every((name) => SHELL_NAME.test(name) && !SHELL_SETTING.test(name)) &&
      !words.some((word) => word.includes("\0"));
    if (!suitsShell) return runProcess(program, request);
    const shell = this.#shellFor(request);
    const output = await shell.run(words, request.timeoutMs);
    this.#idle.push(shell);
    return output ?? runProcess(program, request);
  }

  close(): void {
    for (const shell of this.#idle.splice(0)) shell.end();
  }

  /** A new shell takes the place of an idle one, so there are never more shells than runs at once. */
  #shellFor(request: ProcessRequest): Shell {
    const surroundings = JSON.stringify([request.cwd ?? process.cwd(), Object.entries(request.env ?? {})]);
    this.#idle = this.#idle.filter((shell) => shell.isAlive);
    const index = this.#idle.findIndex((shell) => shell.surroundings === surroundings);
    if (index >= 0) return this.#idle.splice(index, 1)[0];
    this.#idle.shift()?.end();
    return new Shell(surroundings, request);
  }
}
