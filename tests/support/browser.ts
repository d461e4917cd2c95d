import { type Browser, chromium } from "playwright-core";
import { findProgram } from "../../harness/execute/programs.ts";

/** The Chromium on the PATH, told to make no requests of its own. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: findProgram("chromium"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
}
