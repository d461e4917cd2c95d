/** Tests that need programs from Debian are skipped where those are missing; CI counts skips. */

function isInstalled(program: string): boolean {
  const folders = [...(Deno.env.get("PATH") ?? "").split(":"), "/usr/sbin"];
  return folders.some((folder) => {
    try {
      return Deno.statSync(`${folder}/${program}`).isFile;
    } catch {
      return false;
    }
  });
}

export function testWith(
  programs: readonly string[],
  name: string,
  fn: Deno.TestDefinition["fn"],
): void {
  const missing = programs.filter((program) => !isInstalled(program));
  const note = missing.length === 0 ? "" : ` (needs ${missing.join(", ")})`;
  Deno.test({ name: name + note, ignore: missing.length > 0, fn });
}
