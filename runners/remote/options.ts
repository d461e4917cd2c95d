import type { RunOptions } from "../../harness/run_options.ts";

const MIB = 1024 * 1024;

export const DEFAULTS = { timeoutSeconds: 30, maxBytes: 64 * MIB, pushBytes: 2 * MIB } as const;

export interface ValidateOptions
  extends Pick<RunOptions, "only" | "level" | "signal" | "onStart" | "onCase"> {
  /** An http, https or ssh URL. Either this or `provision` is needed. */
  readonly url?: string;
  /** Pushes fixtures, which stay in the repository. */
  readonly allowPush?: boolean;
  /** Pushes even if the repository has changesets that are not fixtures. */
  readonly allowForeignHistory?: boolean;
  /** A shell command that makes a repository and prints its URL. It implies `allowPush`. */
  readonly provision?: string;
  /** For each request. Default: 30. */
  readonly timeoutSeconds?: number;
  /** The most to fetch from one repository. Default: 64 MiB. */
  readonly maxBytes?: number;
  /** The size of the large push. Default: 2 MiB. */
  readonly pushBytes?: number;
  /** Each as `Name: value`. They go only to the origin of the URL. */
  readonly headers?: readonly string[];
  /** Certificates in PEM form, trusted in place of the system's. */
  readonly caFile?: string;
  /** Accepts any certificate. */
  readonly insecure?: boolean;
  /** The ssh command. Default: `ui.ssh` of the hgrc, else `ssh`. */
  readonly ssh?: string;
  /** What to run on the SSH server. Default: `ui.remotecmd` of the hgrc, else `hg`. */
  readonly remoteCommand?: string;
  /** Where credentials, proxies and the hgrc are looked up. Default: this process's. */
  readonly env?: Readonly<Record<string, string>>;
  /** The words of the command that repeats the run. Secrets are taken out of them. */
  readonly commandWords?: readonly string[];
}
