/** What name resolution found out, for the later phases. */
import type { Crate } from "./def.js";

export interface Resolutions {
  readonly crate: Crate;
}
