Each file has the same conflict, and a pattern gives it the tool of its name.

  $ . "$TESTDIR/../messages.sh"; unset HGMERGE; hg init repo; cd repo
  $ names='basic checked detailed diffed env.txt forced idle mine prompted theirs three untried'
  $ side() { for name in $names; do printf '%s\n' top $1 middle $2 > $name; done; }
  $ side base end; printf '%s\n' a b c | tee clean untried > forced; hg commit -qAm base
  $ side other changed; printf '%s\n' a b C | tee clean untried > forced; hg commit -qm other
  $ hg update -q 0; side local end; printf '%s\n' A b c | tee clean untried > forced; hg commit -qm local
  $ cat > ../show.sh <<'EOF'
  > { env | grep -E '^HG_(FILE|MY|OTHER|BASE)' | sort; for word; do echo "${word##*/}"; done; } > ../shown
  > cat "$2" "$3" "$4" > "$1"
  > EOF
  $ cat > .hg/hgrc <<'EOF'
  > [ui]
  > mergemarkers = basic
  > [merge-patterns]
  > basic = keep
  > checked = checked
  > clean = false
  > detailed = detailed
  > diffed = diffed
  > env.txt = show
  > forced = :forcedump
  > idle = idle
  > mine = :merge-local
  > prompted = prompted
  > theirs = :merge-other
  > three = :merge3
  > untried = untried
  > [merge-tools]
  > keep.executable = true
  > keep.premerge = keep
  > checked.executable = true
  > checked.premerge = keep
  > checked.check = conflicts
  > detailed.executable = false
  > detailed.premerge = keep-merge3
  > detailed.mergemarkers = detailed
  > detailed.mergemarkertemplate = {desc} {pad("", 60, "x")}
  > diffed.executable = true
  > diffed.premerge = keep-mergediff
  > diffed.checkchanged = yes
  > idle.executable = true
  > idle.check = changed
  > prompted.executable = true
  > prompted.check = prompt
  > untried.executable = true
  > untried.premerge = no
  > show.executable = sh
  > show.args = ../show.sh $output $local $base $other $labellocal $labelother $labelbase
  > show.mergemarkers = detailed
  > show.gui = yes
  > EOF
  $ cp -R . ../halted

The settings of a tool decide whether a plain merge comes first, which markers it leaves, and when
the result counts as resolved.
Checks: merge.tool.settings

  $ printf 'y\nn\n' | DISPLAY=:0 noted merge --config ui.interactive=yes; hg resolve --list; contents
  R basic
  U checked
  R clean
  U detailed
  R diffed
  R env.txt
  U forced
  R idle
  R mine
  U prompted
  R theirs
  U three
  R untried
  basic: top <<<<<<< working copy local ======= other >>>>>>> merge rev middle changed
  checked: top <<<<<<< working copy local ======= other >>>>>>> merge rev middle changed
  checked.orig: top local middle end
  clean: A b C
  detailed: top <<<<<<< working copy: local xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx... local ||||||| common ancestor: base xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx... base ======= other >>>>>>> merge rev: other xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx... middle changed
  detailed.orig: top local middle end
  diffed: top <<<<<<< ------- common ancestor +++++++ working copy -base +local ======= merge rev other >>>>>>> middle changed
  env.txt: top local middle end top base middle end top other middle changed
  forced: A b c
  forced.base: a b c
  forced.local: A b c
  forced.orig: A b c
  forced.other: a b C
  idle: top local middle end
  mine: top local middle changed
  prompted: top local middle end
  prompted.orig: top local middle end
  theirs: top other middle changed
  three: top <<<<<<< working copy local ||||||| common ancestor base ======= other >>>>>>> merge rev middle changed
  three.orig: top local middle end
  untried: A b c

An external tool gets the file's name, and the label and changeset of each version, as arguments and
in its environment.
Checks: merge.tool.variables

  $ cat ../shown
  HG_BASE_ISLINK=0
  HG_BASE_LABEL=common ancestor: ed69dd675e08 - test: base
  HG_BASE_NODE=ed69dd675e08
  HG_FILE=env.txt
  HG_MY_ISLINK=0
  HG_MY_LABEL=working copy: 987372af1ed1 - test: local
  HG_MY_NODE=987372af1ed1
  HG_OTHER_ISLINK=0
  HG_OTHER_LABEL=merge rev: b1c35a64793f - test: other
  HG_OTHER_NODE=b1c35a64793f
  env.txt
  env~local.txt
  env~base.txt
  env~other.txt
  working copy: 987372af1ed1 - test: local
  merge rev: b1c35a64793f - test: other
  common ancestor: ed69dd675e08 - test: base

The template pre-merge-tool-output is printed before an external tool runs.
Checks: merge.tool.announcement

  $ hg resolve checked --config command-templates.pre-merge-tool-output='{path} {toolpath|basename}\n{
  >   local % "{name} {label} {node|short} {rev}"}\n{base % "{name} {path} {rev} {islink} {desc}"}\n{other.node|short}\n' 2> /dev/null
  merging checked
  checked true
  local working copy 987372af1ed1 2147483647
  base checked 0 False base
  b1c35a64793f
  [1]

With merge.on-failure, a merge stops at a file that fails, and leaves the rest unresolved.
Checks: merge.tool.on-failure

  $ cd ../halted; printf 'y\nn\n' | noted merge --config merge.on-failure=prompt --config ui.interactive=yes
  [1]
  $ noted resolve --all --config merge.on-failure=halt; hg resolve --list --no-status -I 'set:resolved()'
  basic
  clean

With commands.resolve.confirm, marking every file needs consent, and with explicit-re-merge an
action has to be named.
Checks: merge.resolve.guards

  $ printf '[commands]\nresolve.confirm = yes\nresolve.explicit-re-merge = yes\n' >> .hg/hgrc
  $ refused resolve --all; echo n | refused resolve --unmark --config ui.interactive=yes
  refused
  refused
  $ mkdir below; cd below; noted resolve --re-merge --no-status three
  $ hg debugmergestate -v -T '{commits % "{name} {label}\n"}{files % "{state}"}\n'
  v1 and v2 states match: using v2
  local working copy
  other merge rev
  ruruuuuuuuuuu

Checks: merge.wording.tools

  $ messages
  % merge --config ui.interactive=yes
  merging basic
  merging checked
  merging checked failed!
  merging clean
  merging detailed
  merging detailed failed!
  merging diffed
  merging env.txt
  running merge tool show for file env.txt
  merging forced
  merging idle
   output file idle appears unchanged
  was merge successful (yn)? y
  merging mine
  merging prompted
  was merge of 'prompted' successful (yn)? n
  merging prompted failed!
  merging theirs
  merging three
  warning: conflicts while merging three! (edit, then use 'hg resolve --mark')
  merging untried
  0 files updated, 8 files merged, 0 files removed, 5 files unresolved
  use 'hg resolve' to retry unresolved file merges or 'hg merge --abort' to abandon
  exit 1
  % merge --config merge.on-failure=prompt --config ui.interactive=yes
  merging basic
  merging checked
  merging checked failed!
  continue merge operation (yn)? y
  merging clean
  merging detailed
  merging detailed failed!
  continue merge operation (yn)? n
  0 files updated, 2 files merged, 0 files removed, 11 files unresolved
  use 'hg resolve' to retry unresolved file merges or 'hg merge --abort' to abandon
  exit 1
  % resolve --all --config merge.on-failure=halt
  merging checked
  merging checked failed!
  merge halted after failed merge (see hg resolve)
  exit 240
  % resolve --all
  abort: no action specified
  (use --mark, --unmark, --list or --re-merge)
  exit 10
  % resolve --unmark --config ui.interactive=yes
  mark all resolved files as unresolved (yn)? n
  abort: user quit
  exit 250
  % resolve --re-merge --no-status three
  arguments do not match paths that need resolving
  (try: hg resolve -n --re-merge path:three)
