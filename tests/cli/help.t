Bash completes subcommands, options and their values.

  $ . "$TESTDIR/setup.sh"
  $ hgconform completions bash > completions
  $ offer() {
  >   bash -c '. ./completions; COMP_WORDS=(hgconform "$@"); COMP_CWORD=$#; _hgconform; echo "${COMPREPLY[*]}"' - "$@"
  > }
  $ offer r
  run report
  $ offer run --ta
  --target
  $ offer drift a b --level m
  must may
  $ offer report --report j
  json= junit=
  $ offer list --only bundle
  bundle2
  $ offer completions ''
  bash zsh fish

Every subcommand has examples in its help.

  $ for name in $(offer ''); do hgconform $name --help | grep -q "^  .*hgconform $name " && echo $name; done | xargs
  run validate drift report inspect list completions
