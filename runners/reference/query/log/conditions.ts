/** The options of `log` that leave revisions out. Several values of one option are alternatives. */
import type { ByteString } from "../../formats/bytes.ts";
import { NULL_REV, type Rev, WORKING_REV } from "../../formats/node.ts";
import { lookupSymbol } from "../../repository/lookup.ts";
import type { Repository } from "../../repository/repository.ts";
import type { Snapshot } from "../../repository/snapshot.ts";
import { matchDate } from "../../text/date.ts";
import { snapshotAt } from "../display/facts.ts";
import { quoteRevset, selectRevs } from "../revset/select.ts";

export interface Conditions {
  readonly branches?: readonly ByteString[];
  readonly bookmarks?: readonly ByteString[];
  readonly date?: ByteString;
  readonly keywords?: readonly ByteString[];
  readonly users?: readonly ByteString[];
  /** Revisions to leave out together with their ancestors. */
  readonly prune?: readonly ByteString[];
  readonly onlyMerges?: boolean;
  readonly noMerges?: boolean;
}

export type RevisionTest = (rev: Rev) => boolean;

export function conditionTests(repo: Repository, conditions: Conditions): RevisionTest[] {
  const { branches = [], bookmarks = [], keywords = [], users = [], prune = [], date } = conditions;
  const tests: RevisionTest[] = [];
  if (conditions.onlyMerges) tests.push((rev) => isMerge(repo, rev));
  if (conditions.noMerges) tests.push((rev) => !isMerge(repo, rev));
  if (branches.length > 0) {
    const names = new Set(branches.map((name) => branchNamed(repo, name)));
    tests.push((rev) => names.has(snapshotAt(repo, rev).branch));
  }
  if (prune.length > 0) {
    const pruned = new Set(selectRevs(repo, prune.map((name) => `::${quoteRevset(name)}`)));
    tests.push((rev) => !pruned.has(rev));
  }
  if (bookmarks.length > 0) {
    const own = new Set(selectRevs(repo, bookmarks.map(ownRevisionsOf)));
    tests.push((rev) => own.has(rev));
  }
  if (date) {
    const inRange = matchDate(date);
    tests.push((rev) => inRange(snapshotAt(repo, rev).date.time));
  }
  if (users.length > 0) tests.push(mentions(repo, users, ({ user }) => [user], () => []));
  if (keywords.length > 0) {
    tests.push(
      mentions(
        repo,
        keywords,
        ({ user, description }) => [user, description],
        ({ files }) => files,
      ),
    );
  }
  return tests;
}

function isMerge(repo: Repository, rev: Rev): boolean {
  if (rev === WORKING_REV) return snapshotAt(repo, rev).parents().length > 1;
  return rev !== NULL_REV && repo.changelog.p2(rev) !== NULL_REV;
}

/** A branch is given by its name or by any revision on it. */
function branchNamed(repo: Repository, typed: ByteString): ByteString {
  const name = repo.ui.encoding.fromLocal(typed);
  return repo.branches.has(name) ? name : snapshotAt(repo, lookupSymbol(repo, typed)).branch;
}

/** A revset for the ancestors of a bookmark that no other head or bookmark has. */
function ownRevisionsOf(name: ByteString): ByteString {
  const marked = `bookmark(${quoteRevset(`literal:${name}`)})`;
  return `only(${marked}, (head() + bookmark()) - ${marked})`;
}

/** Looks for any of the words, in any case, in a changeset's stored texts and paths. */
function mentions(
  repo: Repository,
  words: readonly ByteString[],
  textsOf: (changeset: Snapshot) => readonly ByteString[],
  pathsOf: (changeset: Snapshot) => readonly ByteString[],
): RevisionTest {
  const { encoding } = repo.ui;
  const needles = words.map((word) => encoding.lower(word));
  const hasWord = (text: ByteString): boolean => {
    const folded = encoding.lower(text);
    return needles.some((needle) => folded.includes(needle));
  };
  return (rev) => {
    const changeset = snapshotAt(repo, rev);
    return textsOf(changeset).some((text) => hasWord(encoding.toLocal(text))) ||
      pathsOf(changeset).some(hasWord);
  };
}
