/** The help pages that belong to no command. Each is its names, a title and minirst. */
export interface Topic {
  readonly names: readonly string[];
  readonly title: string;
  readonly text: string;
}

export const TOPICS: readonly Topic[] = [
  {
    names: ["config", "hgrc"],
    title: "Configuration Files",
    text: `
A file has \`\`[section]\`\` headers and \`\`name = value\`\` lines. An indented line continues the value
above it, and a line that starts with \`\`#\`\` or \`\`;\`\` is a comment. \`\`%include FILE\`\` reads another
file at that point, and \`\`%unset NAME\`\` takes a setting back.

Where several places set one name, the last of these wins:

1. \`\`/etc/mercurial/hgrc\`\` and \`\`/etc/mercurial/hgrc.d/*.rc\`\`
2. the variables EDITOR, VISUAL and PAGER
3. \`\`~/.hgrc\`\` and \`\`$XDG_CONFIG_HOME/hg/hgrc\`\`
4. the repository's \`\`.hg/hgrc\`\`, if its owner is trusted
5. \`\`--config\`\`

HGRCPATH lists files and directories to read in place of 1 and 3.
`,
  },
  {
    names: ["dates"],
    title: "Date Formats",
    text: `
A date is \`\`now\`\`, \`\`today\`\`, \`\`yesterday\`\`, seconds since the epoch followed by seconds west of UTC,
or a calendar date such as \`\`2020-02-29 14:05 +0100\`\`.

A range is a date, \`\`<DATE\`\`, \`\`>DATE\`\`, \`\`DATE to DATE\`\` or \`\`-DAYS\`\`.
`,
  },
  {
    names: ["patterns"],
    title: "File Name Patterns",
    text: `
A plain name is a file or directory, taken from the current directory. A prefix picks another kind:

:glob\\:: shell wildcards, where \`\`**\`\` also crosses directories
:path\\:: a name taken from the repository's root
:re\\:: a regular expression, matched from the root
:set\\:: a fileset, such as \`\`set:modified() and not binary()\`\`
:listfile\\:: a file with one pattern on each line
`,
  },
  {
    names: ["revisions", "revs", "revsets", "revset"],
    title: "Specifying Revisions",
    text: `
A revision is named by its number, the start of its hash, a bookmark, a tag or a branch. \`\`.\`\` is the
working directory's parent. A revset combines such names with functions and these operators:

:x\\:y: the revisions numbered from x to y
:x\\:\\:y: the descendants of x that are ancestors of y
:x^, x~n: the first parent, and the one n steps back
:and, or, not: the usual set operations; \`\`x - y\`\` is \`\`x and not y\`\`
:x % y: the ancestors of x that y does not have
`,
  },
  {
    names: ["templating", "templates", "template", "style"],
    title: "Template Usage",
    text: `
\`\`-T\`\` takes text in which each \`\`{expression}\`\` is replaced: a keyword such as \`\`{rev}\`\`, a filtered
one such as \`\`{node|short}\`\`, a call such as \`\`{if(tags, 'tagged')}\`\`, or a list mapped through
another template, as in \`\`{files % '{file} '}\`\`. \`\`-T json\`\` gives every field.
`,
  },
];
