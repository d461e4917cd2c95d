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
