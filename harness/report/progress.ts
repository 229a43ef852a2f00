/** A status line that is redrawn in place. Off a terminal it draws nothing. */
import type { Terminal } from "./style.js";

const ERASE_LINE = "\r\x1B[K";
const BAR_WIDTH = 30;

export class ProgressBar {
  #line = "";

  constructor(private readonly terminal: Terminal) {}

  show(done: number, total: number, remark: string): void {
    const filled = total === 0 ? BAR_WIDTH : Math.floor((BAR_WIDTH * done) / total);
    this.showText(`[${"=".repeat(filled).padEnd(BAR_WIDTH)}] ${done}/${total} ${remark}`);
  }

  showText(text: string): void {
    const line = text.trimEnd().slice(0, this.terminal.columns - 1);
    if (!this.terminal.isInteractive || line === this.#line) return;
    this.#line = line;
    this.terminal.write(ERASE_LINE + line);
  }

  /** `text` is whole lines. */
  writeAbove(text: string): void {
    this.terminal.write(this.#line === "" ? text : ERASE_LINE + text + this.#line);
  }

  clear(): void {
    if (this.#line !== "") this.terminal.write(ERASE_LINE);
    this.#line = "";
  }
}
