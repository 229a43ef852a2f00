/**
 * The built-in checker as an engine.
 *
 * A small suite is checked on this thread, and starts no worker. A check that is slow there is interrupted and repeated
 * in a worker, and so are all after it, since the checker here may be left half changed.
 */
import { availableParallelism } from "node:os";
import type { TracedOutput } from "../../checker/index.js";
import { stampOf } from "../support/files.js";
import { packagePath } from "../support/paths.js";
import { interruptAfter, TIMED_OUT } from "../support/time-limit.js";
import type { CheckerJob } from "./checker-job.js";
import {
  BUILTIN_ENGINE_NAME,
  type CompileOutput,
  type CompileRequest,
  type Engine,
  OUT_OF_TIME,
  type Toolchain,
} from "./engine.js";
import { WorkerPool } from "./worker-pool.js";

/** Guarding a check on this thread against hanging takes a thread too, and for more cases a worker costs less. */
const MOST_CASES_HERE = 100;
/** Each worker loads the checker and warms it up anew, which fewer cases than this do not repay. */
const CASES_PER_WORKER = 400;
/** Long enough for any ordinary check, and too short to fill the heap. */
const THIS_THREAD_BUDGET_MS = 1000;
const DECLINED = 3;

let isThisThreadSound = true;
let jobsHere: typeof import("./checker-job.js") | undefined;

/** The checker is loaded only when needed: a cached run or one in workers does without it here. */
async function checkHere(job: CheckerJob): Promise<TracedOutput | undefined> {
  jobsHere ??= await import("./checker-job.js");
  if (!isThisThreadSound) return undefined;
  const { runJob } = jobsHere;
  const timeoutMs = Math.min(job.timeoutMs, THIS_THREAD_BUDGET_MS);
  const output = interruptAfter(timeoutMs, () => runJob({ ...job, timeoutMs }));
  if (output !== TIMED_OUT) return output;
  isThisThreadSound = false;
  return undefined;
}

export class BuiltinEngine implements Engine {
  readonly name = BUILTIN_ENGINE_NAME;
  readonly #pool = new WorkerPool();
  #isSmall = true;

  describe(): Partial<Toolchain> {
    const parts = [packagePath("dist", "checker", "bundle.js"), packagePath("checker", "stdlib", "facts.txt")];
    return { identity: parts.map(stampOf).join("\n") };
  }

  prepare(cases: number, jobs: number): void {
    this.#isSmall = cases <= MOST_CASES_HERE;
    this.#pool.size = Math.min(jobs, availableParallelism(), Math.ceil(cases / CASES_PER_WORKER));
  }

  async compile({ args, cwd, env, timeoutMs }: CompileRequest): Promise<CompileOutput> {
    const job: CheckerJob = { args, cwd, env, timeoutMs };
    const here = this.#isSmall ? await checkHere(job) : undefined;
    const output = here ?? (await this.#pool.run(job));
    if (output === TIMED_OUT) return OUT_OF_TIME;
    const { status, stdout, stderr, files, envRead } = output;
    return { status, stdout, stderr, declined: status === DECLINED, inputs: { files, env: envRead } };
  }

  close(): Promise<void> {
    return this.#pool.close();
  }
}
