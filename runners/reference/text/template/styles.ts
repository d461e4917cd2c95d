/** The built-in styles of log, as the named templates that a map file would define. */
import type { ByteString } from "../../formats/bytes.ts";

type Style = Readonly<Record<string, ByteString>>;

function painted(labels: string, template: ByteString): ByteString {
  return `{label("${labels}", "${template}")}`;
}

function row(name: string, template: ByteString, labels = `log.${name}`): ByteString {
  return `${painted(labels, `${name}:`.padEnd(13) + template)}\n`;
}

function when(condition: string, template: ByteString): ByteString {
  return `{if(${condition}, "${template}")}`;
}

function listRow(name: string, keyword: string, level = "ui.debug"): ByteString {
  return when(keyword, row(name, `{${keyword}}`, `${level} log.files`));
}

const ID_LABELS = "log.changeset changeset.{phase}";
const DESCRIPTION_LABELS = "ui.note log.description";
const BISECT_LABELS = `log.bisect${when("bisect", " bisect.{word(0, bisect)}")}`;
const COPIES = when(
  "file_copies_switch",
  row("copies", "{join(file_copies_switch)}", "ui.note log.copies"),
);
const FILES_VERBOSE = `{lfiles}${COPIES}`;
const FILES_DEBUG = listRow("files", "file_mods") + listRow("files+", "file_adds") +
  listRow("files-", "file_dels") + COPIES;

interface Variation {
  readonly belowId?: ByteString;
  readonly alwaysPhase?: boolean;
  /** Replaces the lines about files, and stands below the description. */
  readonly files?: ByteString;
}

/** The labelled lines of plain log, with a variation. */
function labelled({ belowId = "", alwaysPhase, files }: Variation): Style {
  const head = (id: string, debug: boolean): ByteString =>
    `{${id}}${belowId}{branches}{bookmarks}{tags}${debug || alwaysPhase ? "{lphase}" : ""}` +
    `{parents}${debug ? "{manifest}" : ""}{luser}{ldate}`;
  const end = `${files ?? ""}\n`;
  return {
    changeset: `${head("cset", false)}{summary}${end}`,
    changeset_quiet: "{lnode}",
    changeset_verbose: `${head("cset", false)}${files ? "" : FILES_VERBOSE}{description}${end}`,
    changeset_debug: `${head("fullcset", true)}${
      files ? "" : FILES_DEBUG
    }{extras}{description}${end}`,
    // A map file that builds on this style replaces a line by one of these names.
    cset: row("changeset", "{rev}:{short(node)}", ID_LABELS),
    fullcset: row("changeset", "{rev}:{node}", ID_LABELS),
    lnode: `${painted("log.node", "{rev}:{short(node)}")}\n`,
    lphase: row("phase", "{phase}"),
    luser: row("user", "{user}"),
    ldate: row("date", "{date(date)}"),
    lfiles: listRow("files", "files", "ui.note"),
    summary: when("desc", row("summary", "{firstline(desc)}")),
    description: when(
      "desc",
      `${painted(DESCRIPTION_LABELS, "description:")}\n${
        painted(DESCRIPTION_LABELS, "{desc}")
      }\n\n`,
    ),
    branch: row("branch", "{branch}"),
    bookmark: row("bookmark", "{bookmark}"),
    tag: row("tag", "{tag}"),
    parent: row("parent", "{rev}:{formatnode(node)}", "log.parent changeset.{phase}"),
    manifest: row("manifest", "{rev}:{node}", "ui.debug log.manifest"),
    extra: row("extra", "{key}={stringescape(value)}", "ui.debug log.extra"),
    status: `{status} {relpath(path)}\n${when("source", "  {relpath(source)}\n")}`,
  };
}

function statusLines(keyword: string, code: string, kind: string): ByteString {
  const source = "get(file_copies_switch, path)";
  const origin = when(source, painted("status.copied", `  {${source}}\n`));
  return `{${keyword} % '${painted(`status.${kind}`, `${code} {path}\n`)}${origin}'}`;
}

/** The templates that show a list as `open`, its entries with `between`, and `close`. */
function enclosed(
  [name, plural]: readonly [string, string],
  [open, between, close]: readonly [ByteString, ByteString, ByteString],
  entry: ByteString = `{${name}}`,
): Style {
  return { [`start_${plural}`]: open, [name]: entry + between, [`last_${name}`]: entry + close };
}

function compact(): Style {
  const [rev, node] = [painted(ID_LABELS, "{rev}"), painted("log.node", "{short(node)}")];
  const entry = (names: ByteString, user: ByteString, text: ByteString): ByteString =>
    `${rev}${names}{parents}   ${node}   ${painted("log.date", "{isodate(date)}")}   ` +
    `${painted("log.user", user)}\n  ${painted(DESCRIPTION_LABELS, text)}\n\n`;
  return {
    changeset: entry("{tags}{bookmarks}", "{user(author)}", "{strip(firstline(desc))}"),
    changeset_quiet: `${rev}:${node}\n`,
    changeset_verbose: entry("{tags}", "{author}", "{desc}"),
    ...enclosed(["tag", "tags"], ["[", ",", "]"]),
    ...enclosed(["bookmark", "bookmarks"], ["[", ",", "]"]),
    ...enclosed(["parent", "parents"], [":", ",", ""], rev),
    tag: painted("log.tag", "{tag},"),
    bookmark: painted("log.bookmark", "{bookmark},"),
  };
}

function changelog(): Style {
  const author = "{person(user)}  <{email(user)}>";
  const filled = (text: string): ByteString => `tabindent(fill(${text}, 68))`;
  const bullet = (lists: string[], text: string): ByteString =>
    `\t* ${lists.map((list) => `{${filled(list)}}`).join("")}{strip(${filled(text)})}\n`;
  return {
    header: `{shortdate(date)}  ${author}\n\n`,
    header_verbose: "",
    changeset: `${bullet(["files"], "desc")}\t[{short(node)}]{tags}{branches}\n\n`,
    changeset_quiet: `${bullet([], "firstline(desc)")}\n`,
    changeset_verbose: `{isodate(date)}  ${author}  ({short(node)}{tags}{branches})\n\n` +
      `${bullet(["file_adds", "file_dels", "files"], "desc")}\n`,
    ...enclosed(["tag", "tags"], [" [", ", ", "]"]),
    ...enclosed(["branch", "branches"], [" <", ", ", ">"]),
    ...enclosed(["file", "files"], ["", ", ", ":\n\t"]),
    ...enclosed(["file_add", "file_adds"], ["", ", ", ": new file.\n* "]),
    ...enclosed(["file_del", "file_dels"], ["", ", ", ": deleted file.\n* "]),
  };
}

function xml(): Style {
  const element = (name: string, expression: string, attributes = ""): ByteString =>
    `<${name}${attributes && " "}${attributes}>{xmlescape(${expression})}</${name}>\n`;
  const id = 'revision="{rev}" node="{node}"';
  const entry = (more: ByteString): ByteString =>
    `<logentry ${id}>\n{branches}{bookmarks}{tags}{parents}` +
    element("author", "person(user)", 'email="{xmlescape(email(user))}"') +
    element("date", "rfc3339date(date)") + element("msg", "desc", 'xml:space="preserve"') +
    `${more}</logentry>\n`;
  const paths = "<paths>\n{file_adds}{file_dels}{file_mods}</paths>\n{file_copies}";
  return {
    docheader: '<?xml version="1.0"?>\n<log>\n',
    docfooter: "</log>\n",
    changeset: entry(""),
    changeset_verbose: entry(paths),
    changeset_debug: entry(`${paths}{extras}`),
    branch: element("branch", "branch"),
    bookmark: element("bookmark", "bookmark"),
    tag: element("tag", "tag"),
    parent: `<parent ${id} />\n`,
    file_add: element("path", "file_add", 'action="A"'),
    file_mod: element("path", "file_mod", 'action="M"'),
    file_del: element("path", "file_del", 'action="R"'),
    start_file_copies: "<copies>\n",
    file_copy: element("copy", "name", 'source="{xmlescape(source)}"'),
    end_file_copies: "</copies>\n",
    extra: element("extra", "value", 'key="{xmlescape(key)}"'),
  };
}

const STYLES = new Map<string, () => Style>([
  ["bisect", () => ({
    ...labelled({ belowId: row("bisect", "{bisect}", BISECT_LABELS) }),
    changeset_quiet: `${painted(BISECT_LABELS, "{shortbisect(bisect)}")} {rev}:{short(node)}\n`,
  })],
  ["changelog", changelog],
  ["compact", compact],
  ["default", () => labelled({})],
  ["phases", () => labelled({ alwaysPhase: true })],
  // Mercurial's style of this name adds only the views of an extension to the default.
  ["show", () => labelled({})],
  ["status", () =>
    labelled({
      files: when("files", painted("ui.note log.files", "files:\n")) +
        statusLines("file_mods", "M", "modified") +
        statusLines("file_adds", "A", "added") + statusLines("file_dels", "R", "removed"),
    })],
  ["xml", xml],
]);

export const STYLE_NAMES: readonly string[] = [...STYLES.keys()];

/** The style that a file name such as `map-cmdline.compact` stands for. */
export function builtInStyle(fileName: ByteString): Style | undefined {
  return STYLES.get(/^map-cmdline\.(\w+)$/.exec(fileName)?.[1] ?? "")?.();
}
