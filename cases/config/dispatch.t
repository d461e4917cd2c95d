  $ hg init repo; cd repo

A unique prefix names a command or a long option.
Checks: config.dispatch.prefix

  $ hg roo --templ '{reporoot|basename}\n'
  repo

An ambiguous or unknown command is refused as wrong input.
Checks: config.dispatch.ambiguous

  $ hg ro > /dev/null 2>&1
  [10]
  $ hg frobnicate > /dev/null 2>&1
  [10]

With ui.strict, only whole names are commands.
Checks: config.dispatch.strict

  $ hg roo --config ui.strict=on > /dev/null 2>&1
  [10]

An unknown option, a missing value or an extra argument is refused before the command runs.
Checks: config.dispatch.bad-option

  $ hg root --frob > /dev/null
  hg root: option --frob not recognized
  [10]
  $ hg root -T > /dev/null
  hg root: option -T requires argument
  [10]
  $ hg root extra > /dev/null
  hg root: invalid arguments
  [10]

Outside a repository, a command that needs one says so.
Checks: config.dispatch.no-repository

  $ hg --cwd / root
  abort: no repository found in '/' (.hg not found)
  [10]
  $ hg -R ../absent root
  abort: repository ../absent not found
  [255]

An alias adds its words before the user's, and a numbered variable takes one of those.
Checks: config.alias.arguments

  $ hg where --config 'alias.where=root -T "at {reporoot|basename}\n"'
  at repo
  $ hg pick s.b s.a --config 'alias.pick=config $2 -T "{name}\n"' --config s.a=1 --config s.b=2
  s.a
  s.b

An alias that starts with an exclamation mark is a shell command.
Checks: config.alias.shell

  $ hg --config 'alias.say=!echo $0 $2; printf "<%s>" "$@"; echo; exit 3' say 'a b' c
  say c
  <a b><c>
  [3]

An alias for nothing, or for an unknown command, is a configuration error when used.
Checks: config.alias.invalid

  $ hg x --config alias.x=
  config error: no definition for alias 'x'
  [30]
  $ hg x --config alias.x=frobnicate
  config error: alias 'x' resolves to unknown command 'frobnicate'
  [30]

The defaults section adds options to a command.
Checks: config.defaults

  $ hg root --config 'defaults.root=-T "by default\n"'
  by default

A pre- hook can stop a command, and a post- hook learns its result.
Checks: config.hooks.command

  $ hg root --config hooks.pre-root='exit 2'
  abort: pre-root hook exited with status 2
  [40]
  $ hg config s --config hooks.post-config='echo $HG_RESULT $HG_PATS'
  1 ['s']
  [1]

A value may be attached to its option, short options may be joined, a flag can be negated, and a
double dash ends the options.
Checks: config.dispatch.option-forms

  $ opts() { hg --config 'hooks.pre-import=echo "$HG_PATS $HG_OPTS"; false' "$@" 2> /dev/null | fold -s -w 96; }
  $ opts -y -- import -fp3 --message=a=b --no-bypass --commit --part -uann - -- --edit
  ['-', '--edit'] {'base': '', 'bypass': False, 'date': '', 'edit': False, 'exact': None, 
  'force': True, 'import_branch': None, 'logfile': '', 'message': 'a=b', 'no_commit': False, 
  'partial': True, 'prefix': '', 'secret': None, 'similarity': '', 'strip': 3, 'user': 'ann'}

An option that is ambiguous, abbreviated too far or given a wrong value is refused by name.
Checks: config.dispatch.option-errors

  $ for words in 'log --no' 'root --quiet=yes' 'import -p x' '-x root' 'root --cw .' '--cwd absent root' 'hedas'; do
  >   hg $words 2>&1 > /dev/null | grep -vE '^\(use'
  > done
  hg log: option --no not a unique prefix
  hg root: option --quiet must not have an argument
  abort: invalid value 'x' for option -p, expected int
  hg: option -x not recognized
  abort: option --cwd may not be abbreviated
  abort: $ENOENT$: 'absent'
  hg: unknown command 'hedas'
  (did you mean heads?)

--version and --help replace the command, and no command at all shows help.
Checks: config.dispatch.global-commands

  $ hg --version -q | cut -c 1-9; hg root --version -q | cut -c 1-9; hg root --help | head -n 1; hg | grep -cE '^ +commit  '
  Mercurial
  Mercurial
  hg root
  1

Global options show as settings, and --time reports on standard error.
Checks: config.dispatch.global-settings

  $ hg config ui.interactive ui.traceback ui.verbose ui.quiet bundle -y -v --traceback --time 2> ../timed
  bundle.mainreporoot=$TESTTMP/repo
  ui.verbose=True
  ui.quiet=False
  ui.traceback=on
  ui.interactive=off
  $ grep -c '^time: real' ../timed
  1

An alias with an open quote, an ambiguous command or too few arguments is refused with the cause.
Checks: config.alias.errors

  $ for definition in 'root "open' 'ro' 'root $1'; do hg --config "alias.x=$definition" --config alias.x:doc=words x; done
  config error: error in definition for alias 'x': No closing quotation
  config error: alias 'x' resolves to ambiguous command 'ro'
  abort: too few arguments for command alias
  [10]

A fail- hook runs when its command aborts, and the command still fails.
Checks: config.hooks.failure

  $ hg log -r nothing --config 'hooks.fail-log=echo failed' 2> /dev/null
  failed
  [10]
