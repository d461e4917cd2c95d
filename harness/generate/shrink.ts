/**
 * Takes items out of a list for as long as `stillFails` holds, in runs that get shorter. In the
 * result, no single item can be left out.
 */
export async function shrink<T>(
  items: readonly T[],
  stillFails: (candidate: readonly T[]) => Promise<boolean>,
): Promise<readonly T[]> {
  let kept = items;
  for (let run = Math.ceil(kept.length / 2); run > 0;) {
    const before = kept.length;
    // From the end, since a step needs those before it and never those after.
    for (let end = kept.length; end > 0; end -= run) {
      const candidate = [...kept.slice(0, Math.max(0, end - run)), ...kept.slice(end)];
      if (await stillFails(candidate)) kept = candidate;
    }
    if (run > 1 || kept.length === before) run = Math.floor(run / 2);
  }
  return kept;
}
