  $ set_in() { printf '[s]\nfrom = %s\n%s = yes\n' "$2" "$2" > "$1"; }
  $ mkdir folder; set_in one first; set_in folder/b.rc b; set_in folder/a.rc a; set_in folder/c.txt c

HGRCPATH's entries are read in order, and a directory stands for its .rc files by name.
Checks: config.layer.hgrcpath

  $ HGRCPATH=one:missing:folder hg config s
  s.first=yes
  s.a=yes
  s.from=b
  s.b=yes

Without HGRCPATH, the file in the home directory is read, then the XDG one.
Checks: config.layer.user

  $ mkdir -p .config/hg elsewhere/hg; set_in .hgrc home; set_in .config/hg/hgrc xdg; set_in elsewhere/hg/hgrc moved
  $ (unset HGRCPATH XDG_CONFIG_HOME; hg config s 2> /dev/null)
  s.home=yes
  s.from=xdg
  s.xdg=yes
  $ (unset HGRCPATH; XDG_CONFIG_HOME="$TESTTMP/elsewhere" hg config s.from 2> /dev/null)
  moved

A repository's hgrc overrides the user's files, from inside it and with -R.
Checks: config.layer.repository

  $ hg init repo; mkdir repo/deep; set_in repo/.hg/hgrc repository
  $ HGRCPATH="$TESTTMP/one" hg --cwd repo/deep config s
  s.first=yes
  s.from=repository
  s.repository=yes
  $ HGRCPATH=one hg -R repo config s.from
  repository

The last --config option overrides every file.
Checks: config.layer.command-line

  $ hg -R repo --config s.from=early config s.from --config ' s.from = late '
  late

HGRCSKIPREPO leaves the repository's hgrc unread.
Checks: config.layer.skip-repository

  $ HGRCSKIPREPO=1 HGRCPATH=one hg -R repo config s.from
  first

VISUAL overrides EDITOR as ui.editor, and a user's file overrides both.
Checks: config.layer.environment

  $ HGRCPATH= EDITOR=ed VISUAL=vi hg config ui.editor --source
  $VISUAL: vi
  $ printf '[ui]\neditor = mine\n' > rc; HGRCPATH=rc VISUAL=vi hg config ui.editor
  mine

HGPLAIN drops aliases, defaults and verbosity from files, but not from the command line.
Checks: config.plain.drops

  $ printf '[alias]\nx = root\n[defaults]\nroot = -v\n[ui]\nverbose = on\nusername = u\n' > rc
  $ HGPLAIN=1 HGRCPATH=rc hg config alias defaults ui.verbose ui.username --config alias.y=root
  alias.y=root
  ui.username=u

HGPLAINEXCEPT keeps the features that it lists.
Checks: config.plain.except

  $ HGPLAINEXCEPT=alias HGRCPATH=rc hg config alias defaults
  alias.x=root
