/**
 * Worker threads for the built-in checker.
 *
 * Invariant: a worker that runs out of time or memory is ended and never used again, so it costs its one job.
 */
import { once } from "node:events";
import { SHARE_ENV, Worker } from "node:worker_threads";
import type { TracedOutput } from "../../checker/index.js";
import { packagePath } from "../support/paths.js";
import { abandonAfter, TIMED_OUT } from "../support/time-limit.js";
import type { CheckerJob } from "./checker-job.js";

/**
 * The checker recurses once for each level of a program's nesting. The old generation keeps a check under 1 GB, and a
 * young one of this size lets most checks finish between two collections.
 */
const RESOURCE_LIMITS = { stackSizeMb: 64, maxOldGenerationSizeMb: 800, maxYoungGenerationSizeMb: 48 };
/** A job that has waited this long is behind one that hangs, and gets a worker of its own. */
const PATIENCE_MS = 1000;

export class WorkerPool {
  /** How many workers are started without waiting for one to come free. */
  size = 1;
  readonly #workers = new Set<Worker>();
  readonly #idle: Worker[] = [];
  readonly #waiting = new Set<(worker: Worker) => void>();

  constructor(private readonly script = packagePath("dist", "harness", "engines", "checker-worker.js")) {}

  /** Rejects if the worker dies. */
  async run(job: CheckerJob): Promise<TracedOutput | typeof TIMED_OUT> {
    const worker = this.#idle.pop() ?? (await this.#acquire());
    let isSound = false;
    try {
      worker.ref();
      worker.postMessage(job);
      const answer = await abandonAfter(job.timeoutMs, once(worker, "message"));
      isSound = answer !== TIMED_OUT;
      return answer === TIMED_OUT ? answer : answer[0];
    } finally {
      if (isSound) this.#release(worker);
      else await this.#end(worker);
    }
  }

  async close(): Promise<void> {
    this.#idle.length = 0;
    await Promise.all([...this.#workers].map((worker) => this.#end(worker)));
  }

  #acquire(): Promise<Worker> {
    if (this.#workers.size < this.size) return this.#start();
    return new Promise((settle) => {
      const take = (worker: Worker | Promise<Worker>) => {
        this.#waiting.delete(take);
        clearTimeout(timer);
        settle(worker);
      };
      const timer = setTimeout(() => take(this.#start()), PATIENCE_MS);
      this.#waiting.add(take);
    });
  }

  async #start(): Promise<Worker> {
    const worker = new Worker(this.script, { resourceLimits: RESOURCE_LIMITS, env: SHARE_ENV, execArgv: [] });
    this.#workers.add(worker);
    await once(worker, "message");
    return worker;
  }

  #release(worker: Worker): void {
    const [next] = this.#waiting;
    worker.unref();
    if (next === undefined) this.#idle.push(worker);
    else next(worker);
  }

  async #end(worker: Worker): Promise<void> {
    this.#workers.delete(worker);
    await worker.terminate();
  }
}
