  $ hg init sound && test -d sound/.hg

A line that is no item, section, comment or directive stops the command.
Checks: config.error.refused

  $ printf '[s]\na=1\nstray words\n' > rc
  $ HGRCPATH=rc hg init repo 2> /dev/null || echo refused
  refused
  $ test -d repo || echo absent
  absent

The error names the file, the line and its text.
Checks: config.error.location

  $ HGRCPATH=rc hg config
  config error at rc:3: stray words
  [255]
  $ printf '[s\n' > rc; HGRCPATH=rc hg config
  config error at rc:1: [s
  [255]
  $ printf '[s]\n= 1\n' > rc; HGRCPATH=rc hg config
  config error at rc:2: = 1
  [255]

An indented line that continues nothing is an error, also after a blank line.
Checks: config.error.indent

  $ printf '[s]\na=1\n\n b=2\n' > rc; HGRCPATH=rc hg config
  config error at rc:4: unexpected leading whitespace:  b=2
  [255]

A --config option needs a section, a name and an equals sign.
Checks: config.error.option

  $ hg config --config s.a
  abort: malformed --config option: 's.a' (use --config section.name=value)
  [10]
  $ hg config --config a=1
  abort: malformed --config option: 'a=1' (use --config section.name=value)
  [10]
  $ hg config --config .a=1
  abort: malformed --config option: '.a=1' (use --config section.name=value)
  [10]

A configuration error exits with 30 under detailed exit codes, and otherwise with 255.
Checks: config.error.exit-code

  $ hg config --config ui.quiet=perhaps 2> /dev/null
  [30]
  $ hg config --config ui.detailed-exit-code=no --config ui.quiet=perhaps 2> /dev/null
  [255]
