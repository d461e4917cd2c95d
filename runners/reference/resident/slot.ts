/**
 * A slot is the meeting place of one worker and one shim at a time, in a directory that only the
 * user can enter. For a command:
 *
 * 1. The shim claims the slot by creating `claim` with its pid, opens and closes the FIFO `bell`,
 *    and reads a line from the FIFO `reply`.
 * 2. The worker takes the shim's arguments, environment and descriptors from /proc, opens `reply`
 *    and unlinks it, and runs the command.
 * 3. The worker makes a new `reply`, removes `claim`, and answers with the exit code, or with
 *    `cold` if the shim has to start a process of its own.
 *
 * If the worker dies, the pool leaves the answer in `PID.fate`, where it may also be a signal.
 */
export interface Slot {
  readonly claim: string;
  readonly bell: string;
  readonly reply: string;
}

export const COLD = "cold";

export function slotAt(prefix: string): Slot {
  return { claim: `${prefix}.claim`, bell: `${prefix}.bell`, reply: `${prefix}.reply` };
}

/** The body of `hg`. `directory` and `cold`, the command that starts a process, are shell words. */
export function shimScript(directory: string, slots: number, cold: string): string {
  const numbers = Array.from({ length: slots }, (_, index) => index).join(" ");
  return `set -C
for hgref_slot in ${numbers}; do
  hgref_slot=${directory}/$hgref_slot
  { echo $$ > "$hgref_slot.claim"; } 2> /dev/null || continue
  true > "$hgref_slot.bell"
  until read -r hgref_answer < "\${hgref_answers:-$hgref_slot.reply}"; do
    hgref_answers=${directory}/$$.fate
    until [ -s "$hgref_answers" ]; do [ -d ${directory} ] && sleep 0.01 || exit 255; done
  done
  case $hgref_answer in
    ${COLD}) break ;;
    SIG*) kill -s "\${hgref_answer#SIG}" $$; exit 255 ;;
    *) exit "$hgref_answer" ;;
  esac
done
exec ${cold} "$@"`;
}
