/** A worker thread of the built-in engine. Its first message says that it is ready, and each later one answers a job. */
import { parentPort } from "node:worker_threads";
import { type CheckerJob, runJob } from "./checker-job.js";

parentPort?.on("message", (job: CheckerJob) => parentPort?.postMessage(runJob(job)));
parentPort?.postMessage("ready");
