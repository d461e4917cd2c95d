import type { ByteString } from "../formats/bytes.ts";
import { Abort } from "../formats/errors.ts";
import type { Repository } from "../repository/repository.ts";
import { formatDate, matchDate } from "../text/date.ts";

/** The highest revision whose date fits a `--date` option, as a revset. Says which it is. */
export function newestOfDate(repo: Repository, dateSpec: ByteString): ByteString {
  const fits = matchDate(dateSpec);
  const rev = [...repo.revs()].findLast((rev) => fits(repo.changeset(rev).date.time));
  if (rev === undefined) throw new Abort("revision matching date not found", { kind: "input" });
  repo.ui.status(`found revision ${rev} from ${formatDate(repo.changeset(rev).date)}\n`);
  return String(rev);
}
