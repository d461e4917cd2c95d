/** The defaults that `hg config` reports as `defaultvalue`, for the sections of everyday use. */
import type { ByteString } from "../../formats/bytes.ts";

export type DefaultValue = ByteString | number | boolean | readonly ByteString[] | {
  readonly float: number;
};

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

const DIFF_SECTIONS = words(
  "annotate diff commands.commit.interactive commands.revert.interactive",
);
const DIFF_SWITCHES = words(`
  git ignoreblanklines ignorews ignorewsamount ignorewseol nobinary nodates noprefix showfunc
  word-diff
`);
const AUTOMATIC_UPGRADES = words("dirstate-tracked-hint dirstate-v2 share-safe")
  .map((name) => `format.use-${name}.automatic-upgrade-of-mismatching-repositories`);

const SWITCHED_OFF = [
  ...DIFF_SECTIONS.flatMap((section) => DIFF_SWITCHES.map((name) => `${section}.${name}`)),
  ...AUTOMATIC_UPGRADES.flatMap((name) => [name, `${name}:quiet`]),
  ...words(`
  commands.commit.post-status commands.grep.all-files commands.merge.require-rev
  commands.push.require-revs commands.rebase.requiredest commands.resolve.confirm
  commands.resolve.explicit-re-merge commands.status.relative commands.status.verbose
  commands.update.requiredest diff.merge format.bookmarks-in-store format.exp-archived-phase
  format.exp-use-copies-side-data-changeset format.generaldelta format.use-dirstate-tracked-hint
  format.use-dirstate-v2 format.use-internal-phase format.use-persistent-nodemap
  merge.disable-partial-tools merge.strict-capability-check profiling.enabled progress.assume-tty
  progress.debug progress.disable pull.confirm push.pushvars.server rewrite.update-timestamp
  server.disablefullbundle server.preferuncompressed server.pullbundle server.streamunbundle
  server.uncompressedallowsecret server.validate ui.allowemptycommit ui.askusername
  ui.clonebundlefallback ui.commitsubrepos ui.debug ui.detailed-exit-code ui.formatdebug
  ui.formatjson ui.logblockedtimes ui.nontty ui.promptecho ui.quiet ui.quietbookmarkmove ui.slash
  ui.statuscopies ui.strict ui.timestamp-output ui.traceback ui.tweakdefaults ui.verbose
  web.allowbz2 web.allowgz web.allowzip web.archivesubrepos
  web.collapse web.guessmime web.hidden web.ipv6
`),
];

export const DEFAULTS: ReadonlyMap<ByteString, DefaultValue> = new Map(Object.entries({
  ...Object.fromEntries(SWITCHED_OFF.map((name) => [name, false])),
  "bookmarks.pushing": [],
  "censor.policy": "abort",
  "commands.resolve.mark-check": "none",
  "commands.show.aliasprefix": [],
  "commands.status.skipstates": [],
  "commands.status.terse": "",
  "format.dotencode": true,
  "format.revlog-compression": ["zstd", "zlib"],
  "format.sparse-revlog": true,
  "format.use-dirstate-tracked-hint.version": 1,
  "format.use-share-safe": true,
  "format.usefncache": true,
  "format.usegeneraldelta": true,
  "format.usestore": true,
  "merge.checkignored": "abort",
  "merge.checkunknown": "abort",
  "merge.followcopies": true,
  "merge.on-failure": "continue",
  "merge.preferancestor": ["*"],
  "patch.eol": "strict",
  "patch.fuzz": 2,
  "phases.checksubrepos": "follow",
  "phases.new-commit": "draft",
  "phases.publish": true,
  "profiling.format": "text",
  "profiling.freq": 1000,
  "profiling.limit": 30,
  "profiling.nested": 0,
  "profiling.showmax": 0.999,
  "profiling.showtime": true,
  "profiling.sort": "inlinetime",
  "profiling.statformat": "hotpath",
  "profiling.type": "stat",
  "progress.changedelay": 1,
  "progress.clear-complete": true,
  "progress.delay": 3,
  "progress.estimateinterval": { float: 60 },
  "progress.format": ["topic", "bar", "number", "estimate"],
  "progress.refresh": 0.1,
  "rewrite.backup-bundle": true,
  "rewrite.empty-successor": "skip",
  "server.bookmarks-pushkey-compat": true,
  "server.bundle1": true,
  "server.bundle2.stream": true,
  "server.compressionengines": [],
  "server.concurrent-push-mode": "check-related",
  "server.maxhttpheaderlen": 1024,
  "server.uncompressed": true,
  "server.view": "served",
  "server.zliblevel": -1,
  "server.zstdlevel": 3,
  "trusted.groups": [],
  "trusted.users": [],
  "ui.archivemeta": true,
  "ui.clonebundleprefers": [],
  "ui.clonebundles": true,
  "ui.color": "auto",
  "ui.large-file-limit": 10485760,
  "ui.mergemarkers": "basic",
  "ui.message-output": "stdio",
  "ui.paginate": true,
  "ui.portablefilenames": "warn",
  "ui.relative-paths": "legacy",
  "ui.remotecmd": "hg",
  "ui.report_untrusted": true,
  "ui.rollback": true,
  "ui.signal-safe-lock": true,
  "ui.ssh": "ssh",
  "ui.style": "",
  "ui.textwidth": 78,
  "ui.timeout": "600",
  "ui.timeout.warn": 0,
  "web.accesslog": "-",
  "web.address": "",
  "web.allow-archive": [],
  "web.allow-pull": true,
  "web.allow-push": [],
  "web.allow_read": [],
  "web.cache": true,
  "web.comparisoncontext": 5,
  "web.deny_push": [],
  "web.deny_read": [],
  "web.descend": true,
  "web.description": "",
  "web.errorlog": "-",
  "web.labels": [],
  "web.logoimg": "hglogo.png",
  "web.logourl": "https://mercurial-scm.org/",
  "web.maxchanges": 10,
  "web.maxfiles": 10,
  "web.maxshortchanges": 60,
  "web.motd": "",
  "web.port": 8000,
  "web.prefix": "",
  "web.push_ssl": true,
  "web.refreshinterval": 20,
  "web.stripes": 1,
  "web.style": "paper",
  "web.view": "served",
}));

/** Settings whose default depends on circumstances, and whole sections that the table leaves out. */
const UNSTATED = new Set(words(`
  web.encoding web.name
  format.maxchainlen profiling.showmin profiling.time-track progress.width ui.editor alias bundle
  chgserver cmdserver color command-templates convert debug devel email experimental
  fsmonitor help hgweb-paths hooks hostfingerprints hostsecurity http_proxy merge-tools pager
  partial-merge-tools rebase share shelve smtp sparse storage subrepos templateconfig verify
  worker
`));

/** Null for a setting that has no default; undefined where none can be stated. */
export function defaultValue(
  section: ByteString,
  name: ByteString,
): DefaultValue | null | undefined {
  const full = `${section}.${name}`;
  const unstated = UNSTATED.has(section) || UNSTATED.has(full) || name.includes(":");
  return DEFAULTS.get(full) ?? (unstated ? undefined : null);
}
