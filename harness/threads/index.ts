/** What the commands that write tests need. They load it on demand, as it brings in the checker and two parsers. */
export { addTests } from "./add.js";
export { annotatedText } from "./annotate.js";
export { GitHub } from "./github.js";
export { loadThread } from "./load.js";
export { Prober } from "./probe.js";
export { reduceTest } from "./reduce.js";
export { snippetsOf } from "./snippets.js";
