import { Argument, type Command } from "commander";
import { stdout } from "./streams.ts";

export const SHELLS = ["bash", "zsh", "fish"] as const;

const EXAMPLES = `
Examples:
  source <(hgconform completions bash)      in ~/.bashrc
  source <(hgconform completions zsh)       in ~/.zshrc, after compinit
  hgconform completions fish | source       in ~/.config/fish/config.fish`;

export function addCompletions(program: Command): void {
  program.command("completions")
    .description("print a script that completes subcommands, options and values")
    .addArgument(new Argument("<shell>", "the shell that will read it").choices(SHELLS))
    .addHelpText("after", EXAMPLES)
    .action(async (shell: typeof SHELLS[number]) => {
      const { completionScript } = await import("./completion_scripts.ts");
      stdout.write(completionScript(shell, program));
    });
}
