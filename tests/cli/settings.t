The settings file is read as an editor on Windows saved it, and becomes part of the recorded command.

  $ . "$TESTDIR/setup.sh"
  $ echo '  $ true' > a.t; echo '  $ false' > b.t
  $ printf '\357\273\277[run]\r\npaths = "a.t"\r\ndialect = "cram"\r\nreport = ["json=-"]\r\njobs = 2\r\n' > hgconform.toml
  $ hgconform run -j 1 2> /dev/null | grep '^ "command"'
   "command": "hgconform run -j 1 a.t --dialect cram --report json=-",
  $ hgconform run b.t 2>&1 > /dev/null | head -n 1
  fail    b.t

A mistake is named with its line, even in the table of another subcommand.

  $ try() { printf "$1" > hgconform.toml; hgconform list .; }
  $ try '[list]\n[run]\n\ntraget = "x"\n'
  hgconform: hgconform.toml:4: [run] has no setting "traget"; did you mean "target"?
  [2]
  $ try 'target = "x"\n'
  hgconform: hgconform.toml:1: target must stand below the name of a subcommand, like [run]
  [2]
  $ try '[run]\ntarget = ./my-hg\n'
  hgconform: hgconform.toml:2: a text needs quotes around it
  [2]
  $ try '[drift]\njobs = 2\n[run]\njobs = 0\n'
  hgconform: hgconform.toml:4: jobs cannot be "0". Give a whole number above 0.
  [2]
  $ try '[validate]\nallow-push = true\n'
  hgconform: hgconform.toml:2: allow-push cannot be a setting; give --allow-push when you mean it
  [2]
  $ hgconform list . --no-settings --level MUST
  0 in all: 0 MUST, 0 SHOULD, 0 MAY
  $ hgconform list --settings missing.toml
  hgconform: cannot read missing.toml: $ENOENT$
  [2]
