  $ hg init repo; cd repo; echo a > a; hg commit -qAm first

Under HGPLAIN=+strictflags, --config counts only before the command, so an option's value cannot set
anything.
Checks: config.dispatch.strict-flags

  $ HGPLAIN=+strictflags hg log -k --config=hooks.pre-log=false -T '{rev}\n'
  $ HGPLAIN=+strictflags hg log --config hooks.pre-log=false
  abort: option --config may not be abbreviated
  [10]
  $ HGPLAIN=+strictflags hg --encoding ascii --config hooks.pre-log=false log
  abort: pre-log hook exited with status 1
  [40]

-R cannot be joined to other options, nor stand in an alias.
Checks: config.dispatch.early-abbreviation

  $ hg log -qR .
  abort: option -R has to be separated from other options (e.g. not -qR) and --repository may only be abbreviated as --repo
  [10]
  $ hg there --config alias.there='log -R elsewhere'
  config error: error in definition for alias 'there': -R may only be given on the command line
  [30]

A shell alias does not get the options that hg has used, and runs between the hooks of its name.
Checks: config.alias.shell-arguments

  $ hg --config 'alias.say=!echo "$@"' say one --cwd .. two --config 'hooks.pre-say=echo $HG_PATS'
  []
  one two

An alias that replaces a command leaves the command its other names.
Checks: config.alias.other-names

  $ hg history -T '{desc}\n' --config alias.log=root
  first

A repository's command hooks also run for commands that need no repository.
Checks: config.hooks.without-repository

  $ printf '[hooks]\npre-debugdate = echo "hook $HG_OPTS"\n' > .hg/hgrc
  $ hg debugdate -e 2000
  hook {'extended': True}
  internal: 946684800 0
  standard: Sat Jan 01 00:00:00 2000 +0000

-R takes a name from paths, relative to the home directory in the user's file; file arguments find
their repository.
Checks: config.dispatch.finding

  $ cd ..; mkdir elsewhere; cd elsewhere
  $ printf '[paths]\nmine = repo\n' >> $HGRCPATH
  $ hg -R mine log -T '{desc}\n'; hg log ../repo/a -T '{desc}\n'
  first
  first

ui.tweakdefaults changes the defaults of several settings.
Checks: config.tweakdefaults

  $ echo b >> ../repo/a; hg -R mine diff --config ui.tweakdefaults=yes
  diff --git a/a b/a
  --- a/a
  +++ b/a
  @@ -1,1 +1,2 @@
   a
  +b

config --local opens the repository's file in the editor, and needs a repository.
Checks: config.edit

  $ HGEDITOR=echo hg -R mine config --local; hg config --local
  $TESTTMP/repo/.hg/hgrc
  abort: can't use --local outside a repository
  [10]

config --edit opens the user's file, which it creates if there is none, and --shared needs a share.
Checks: config.edit.files

  $ (unset HGRCPATH XDG_CONFIG_HOME; HGEDITOR='ls' hg config --edit 2> /dev/null)
  $TESTTMP/.hgrc
  $ HGEDITOR=echo hg -R mine config --non-shared; hg -R mine config --shared 2> /dev/null || echo refused
  $TESTTMP/repo/.hg/hgrc-not-shared
  refused
