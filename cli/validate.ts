import { type Command, InvalidArgumentError } from "commander";
import { DEFAULTS } from "../runners/remote/options.ts";
import * as argument from "./arguments.ts";
import { addJudgingOptions, judge, type JudgingFlags } from "./judging.ts";

interface ValidateFlags extends JudgingFlags {
  readonly allowPush?: boolean;
  readonly allowForeignHistory?: boolean;
  readonly provision?: string;
  readonly timeout: number;
  readonly maxBytes?: number;
  readonly pushBytes?: number;
  readonly header?: readonly string[];
  readonly caFile?: string;
  readonly insecure?: boolean;
  readonly ssh?: string;
  readonly remotecmd?: string;
}

const EXAMPLES = `
Credentials come from the URL, from HGCONFORM_USER and HGCONFORM_PASSWORD, from HGCONFORM_TOKEN,
or from [auth] in your hgrc.

Examples:
  hgconform validate https://hg.example.org/project       read-only
  hgconform validate ssh://hg@example.org/scratch --allow-push
  hgconform validate --provision ./new-repo.sh --report junit=server.xml`;

function size(word: string): number {
  const [, digits, unit] = /^(\d+(?:\.\d+)?) ?([kmg]?)(?:i?b)?$/i.exec(word.trim()) ?? [];
  const bytes = Math.floor(
    Number(digits) * 1024 ** ["", "k", "m", "g"].indexOf(unit?.toLowerCase()),
  );
  if (!(bytes > 0)) throw new InvalidArgumentError("Give a size above 0, such as 500K, 64M or 2G.");
  return bytes;
}

export function addValidate(program: Command): void {
  const command = program.command("validate")
    .description("judge a server over http, https or ssh; read-only unless --allow-push")
    .argument("[url]", "a repository on the server")
    .option("--allow-push", "also push fixtures, which stay in the repository")
    .option("--allow-foreign-history", "push even if the repository has history of its own")
    .option("--provision <command>", "makes a repository for each case, and prints its URL")
    .option(
      "--timeout <seconds>",
      "time limit for each request",
      argument.seconds,
      DEFAULTS.timeoutSeconds,
    )
    .option("--max-bytes <size>", "the most to fetch (default: 64M)", size)
    .option("--push-bytes <size>", "the size of the large push (default: 2M)", size)
    .option(
      "-H, --header <line>",
      'an extra header, as "Name: value"; repeatable',
      argument.repeated,
    )
    .option("--ca-file <file>", "trust these certificates, in place of the system's")
    .option("--insecure", "accept any certificate")
    .option("--ssh <command>", "the ssh command (default: ui.ssh of your hgrc, else ssh)")
    .option("--remotecmd <command>", "hg on the SSH server (default: ui.remotecmd, else hg)");
  addJudgingOptions(command)
    .addHelpText("after", EXAMPLES)
    .action(async (url: string | undefined, flags: ValidateFlags) => {
      // Takes a password in the URL, or the value of a header, out of the list of processes.
      if (url?.includes("@") || flags.header) process.title = "hgconform validate";
      const { validate } = await import("../runners/remote/validate.ts");
      Deno.exitCode = await judge(flags, (hooks) =>
        validate({
          url,
          allowPush: flags.allowPush,
          allowForeignHistory: flags.allowForeignHistory,
          provision: flags.provision,
          timeoutSeconds: flags.timeout,
          maxBytes: flags.maxBytes,
          pushBytes: flags.pushBytes,
          headers: flags.header,
          caFile: flags.caFile,
          insecure: flags.insecure,
          ssh: flags.ssh,
          remoteCommand: flags.remotecmd,
          commandWords: argument.commandWords(),
          ...hooks,
        }));
    });
}
