import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import { parseInteger } from "../formats/strings.ts";
import type { Painter } from "../text/color.ts";
import { Config } from "../text/config/config.ts";
import { parseBoolean } from "../text/config/values.ts";
import { Encoding } from "../text/encoding.ts";
import { expandPath } from "./accounts.ts";
import { type CaptureOptions, Channels } from "./channels.ts";
import {
  ENVIRONMENT_SETTINGS,
  globalConfigFiles,
  isPlain,
  readConfigFile,
  untrustedOwner,
} from "./config_files.ts";
import { libc } from "./libc.ts";
import { joinPath } from "./paths.ts";
import type { Environment, Streams, World } from "./world.ts";

export type Setting = readonly [section: ByteString, name: ByteString, value: ByteString];

const GET_WINDOW_SIZE = 0x5413n;

/** What a command talks to the user through: the world, its settings and its messages. */
export class Ui {
  quiet = false;
  verbose = false;
  debugging = false;
  encoding: Encoding = new Encoding();
  /** Undefined while there is no colour. */
  painter: Painter | undefined;
  #config = new Config();
  /** Settings from the command line and the program, which stand above every file. */
  #overrides = new Config();
  /** The Ui from before a repository's hgrc was read. */
  #base: Ui | undefined;
  readonly #distrusted: Set<ByteString>;

  constructor(
    readonly world: World,
    readonly channels: Channels = new Channels(world),
    distrusted: Set<ByteString> = new Set(),
  ) {
    this.#distrusted = distrusted;
  }

  get config(): Config {
    return this.#config;
  }

  get env(): Environment {
    return this.world.env;
  }

  get cwd(): ByteString {
    return this.world.cwd;
  }

  /** The absolute form of a path that the user gave. */
  resolve(path: ByteString): ByteString {
    return joinPath(this.cwd, path);
  }

  /** Replaces `~` and `$VARIABLE`. */
  expandPath(path: ByteString): ByteString {
    return expandPath(path, this.env);
  }

  /** A Ui with settings of its own. New streams get buffers of their own too. */
  copy(changes: Partial<World> = {}): Ui {
    const world = { ...this.world, ...changes };
    const redirected = changes.stdin ?? changes.stdout ?? changes.stderr;
    const channels = redirected ? new Channels(world) : this.channels;
    const copy = new Ui(world, channels, this.#distrusted);
    copy.#config = this.#config.clone();
    copy.#overrides = this.#overrides.clone();
    copy.#base = this.#base?.copy(changes);
    if (copy.#base) Object.assign(copy.#base, { channels });
    const { quiet, verbose, debugging, encoding, painter } = this;
    return Object.assign(copy, { quiet, verbose, debugging, encoding, painter });
  }

  /** The Ui without any repository's settings. */
  get base(): Ui {
    return this.#base ?? this;
  }

  /** A copy of `base` with a repository's hgrc laid over it, and its share source's below that. */
  forRepository(root: ByteString, sharedHgDirectory?: ByteString): Ui {
    const ui = this.base.copy();
    ui.#base = this.base;
    if (this.env.has("HGRCSKIPREPO")) return ui;
    const files = ["hgrc", "hgrc-not-shared"].map((name) => joinPath(root, ".hg", name));
    if (sharedHgDirectory !== undefined) files.unshift(joinPath(sharedHgDirectory, "hgrc"));
    for (const file of files) if (ui.#trusts(file)) ui.readConfig(file, root);
    return ui;
  }

  #trusts(file: ByteString): boolean {
    const owner = untrustedOwner(this.config, file);
    if (owner === undefined) return true;
    if (!this.#distrusted.has(file) && this.config.bool("ui", "report_untrusted", true)) {
      this.warn(`not trusting file ${file} from untrusted ${owner}\n`);
    }
    this.#distrusted.add(file);
    return false;
  }

  /** Whether a repository's hgrc was left unread because of its owner. */
  distrusts(file: ByteString): boolean {
    return this.#distrusted.has(file);
  }

  /** Reads the system's files, the environment's settings and the user's files. */
  readGlobalConfig(): void {
    const { system, user } = globalConfigFiles(this.world);
    for (const file of system) this.readConfig(file);
    for (const [variable, section, name] of ENVIRONMENT_SETTINGS) {
      const value = this.env.get(variable);
      if (value !== undefined) this.config.set(section, name, value, `$${variable}`);
    }
    for (const file of user) this.readConfig(file);
  }

  readConfig(file: ByteString, root?: ByteString): void {
    readConfigFile(this.config, file, { env: this.env, cwd: this.cwd, root });
    this.config.merge(this.#overrides);
    this.#readVerbosity();
  }

  /** Sets a value that no file read later can replace. */
  setConfig(section: ByteString, name: ByteString, value: ByteString, source = ""): void {
    const entry = { value, source, level: Infinity };
    this.#overrides.setEntry(section, name, entry);
    this.config.setEntry(section, name, entry);
    if (section === "ui" && ["quiet", "verbose", "debug"].includes(name)) this.#readVerbosity();
  }

  /** Runs `action` with settings that end when it does. */
  withConfig<T>(settings: readonly Setting[], action: () => T): T {
    const { quiet, verbose, debugging } = this;
    const saved = [this.#config, this.#overrides];
    [this.#config, this.#overrides] = saved.map((config) => config.clone());
    try {
      for (const setting of settings) this.setConfig(...setting);
      return action();
    } finally {
      [this.#config, this.#overrides] = saved;
      Object.assign(this, { quiet, verbose, debugging });
    }
  }

  #readVerbosity(): void {
    this.debugging = this.config.bool("ui", "debug");
    const verbose = this.debugging || this.config.bool("ui", "verbose");
    const quiet = !this.debugging && this.config.bool("ui", "quiet");
    this.verbose = verbose && !quiet;
    this.quiet = quiet && !verbose;
  }

  plain(feature?: string): boolean {
    return isPlain(this.env, feature);
  }

  get interactive(): boolean {
    return this.config.optionalBool("ui", "interactive") ??
      (!this.config.bool("ui", "nontty") && (this.channels.streams.stdin.isTerminal ?? false));
  }

  get terminalWidth(): number {
    const columns = parseInteger(this.env.get("COLUMNS") ?? "");
    if (columns !== undefined) return columns;
    const size = new Uint16Array(4);
    for (const { fd } of [this.world.stderr, this.world.stdout, this.world.stdin]) {
      if (fd !== undefined && libc.ioctl(fd, GET_WINDOW_SIZE, size) === 0 && size[1]) {
        return size[1];
      }
    }
    return 80;
  }

  /** A command's result, shown at any verbosity. */
  write(data: ByteString | Uint8Array): void {
    this.channels.write(data);
  }

  /** The text in the colours of `labels`, such as `status.added`. */
  label(text: ByteString, labels: string): ByteString {
    return this.painter?.(text, labels) ?? text;
  }

  /** Hidden by --quiet. */
  status(message: ByteString, labels = ""): void {
    if (!this.quiet) this.#message(this.#decorate(message, `${labels} ui.status`));
  }

  /** Shown by --verbose. */
  note(message: ByteString): void {
    if (this.verbose) this.#message(this.#decorate(message, " ui.note"));
  }

  /** Shown by --debug. */
  debug(message: ByteString): void {
    if (this.debugging) this.#message(this.#decorate(message, " ui.debug"));
  }

  #decorate(message: ByteString, labels: string): ByteString {
    // A bad value is passed over, since this also shows the errors about bad values.
    const stamped = parseBoolean(this.config.get("ui", "timestamp-output") ?? "no");
    return this.label(stamped ? `[${localTime()}] ${message}` : message, labels);
  }

  #message(message: ByteString): void {
    if (this.config.get("ui", "message-output") === "stderr") this.channels.writeError(message);
    else this.write(message);
  }

  /** To standard error, at any verbosity. */
  warn(message: ByteString | Uint8Array, labels = " ui.warning"): void {
    this.channels.writeError(
      typeof message === "string" ? this.#decorate(message, labels) : message,
    );
  }

  flush(): void {
    this.channels.flush();
  }

  /** What `action` writes, in place of showing it. */
  capture(action: () => void, options: CaptureOptions = {}): ByteString {
    this.channels.startCapture(options);
    try {
      action();
    } catch (error) {
      this.channels.endCapture();
      throw error;
    }
    return this.channels.endCapture();
  }

  /** Runs `action` with other streams, for this Ui and all that share its channels. */
  withStreams<T>(streams: Partial<Streams>, action: () => T): T {
    const saved = this.channels.streams;
    this.flush();
    this.channels.streams = { ...saved, ...streams };
    try {
      return action();
    } finally {
      this.flush();
      this.channels.streams = saved;
    }
  }

  /** Asks for a line. Where nobody can answer, or the answer is empty, it is `fallback`. */
  prompt(message: ByteString, fallback?: ByteString): ByteString | undefined {
    this.#message(`${this.label(message, "ui.prompt")} `);
    if (!this.interactive) {
      this.#message(`${fallback ?? ""}\n`);
      return fallback;
    }
    const line = this.channels.readLine();
    if (line === undefined) throw new ResponseExpected();
    const answer = line || fallback;
    if (this.config.bool("ui", "promptecho")) this.#message(`${answer ?? ""}\n`);
    return answer;
  }

  /** Asks until the answer is one of the letters in `choices`, and returns that letter. */
  choose(message: ByteString, choices: string, fallback: string = choices[0]): string {
    for (;;) {
      const answer = this.prompt(message, fallback)!.toLowerCase();
      if (answer.length === 1 && choices.includes(answer)) return answer;
      this.#message("unrecognized response\n");
    }
  }
}

/** As in 2001-02-03T04:05:06.000007. */
function localTime(): string {
  return Temporal.Now.plainDateTimeISO().toString({ fractionalSecondDigits: 6 });
}

/** Input ended where a prompt wanted an answer. */
export class ResponseExpected extends Abort {
  constructor() {
    super("response expected");
  }
}
