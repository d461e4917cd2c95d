Templates and parts of them can be defined in files.

  $ . "$TESTDIR/history.sh"

An entry of [templatealias] defines a new keyword or function.
Checks: templates.config.alias

  $ cat >> .hg/hgrc <<EOF
  > [templatealias]
  > who = user|person
  > boxed(text) = "[{text}]"
  > EOF
  $ hg log -r 0 -T '{who} {boxed(rev)} {who|boxed}\n'
  Ann [0] [Ann]

An entry of [templates] is selected by its name, with its header, separator and footer.
Checks: templates.config.named

  $ cat >> .hg/hgrc <<'EOF'
  > [templates]
  > numbers = "{rev}"
  > numbers:docheader = "("
  > numbers:separator = ", "
  > numbers:docfooter = ")\n"
  > EOF
  $ hg log -T numbers
  (4, 3, 2, 1, 0)
  $ hg log -r 2 -T 'only {numbers}\n'
  only 2

command-templates.log replaces the default output, and --template replaces that.
Checks: templates.config.default

  $ hg log -r 1 --config 'command-templates.log=set {rev}\n'
  set 1
  $ hg log -r 1 --config 'command-templates.log=set {rev}\n' -T 'given {rev}\n'
  given 1
  $ printf '[command-templates]\nlog = "new name\\n"\n' > ../earlier
  $ HGRCPATH=../earlier hg log -r 1 --config 'ui.logtemplate=old name, set later\n'
  old name, set later

A map file gives templates for each verbosity and for the entries of lists.
Checks: templates.style.map-file

  $ cat > ../map-mine <<'EOF'
  > changeset = '{rev}: {files}\n'
  > changeset_quiet = '{rev}\n'
  > start_files = '<'
  > file = '{file}|'
  > last_file = '{file}>'
  > no_files = 'none'
  > EOF
  $ hg log -r 3:4 -T ../map-mine
  3: <README|notes.txt|src/old.c>
  4: none
  $ hg log -r 3:4 -T ../map-mine -q
  3
  4

The compact and xml styles are built in.
Checks: templates.style.built-in

  $ hg log -r 3:4 -T compact
  3:1   532e401ac772   1970-02-04 12:20 -0500   Cy
    tidy up
  
  4[tip]:3,2   1ec292ae1a29   1970-02-16 07:06 +0000   Cy
    merge stable
  
  $ hg log -r 3 -T xml -v
  <?xml version="1.0"?>
  <log>
  <logentry revision="3" node="532e401ac7725869d71343fb87fc4db60d1e71fd">
  <parent revision="1" node="525c52957edba1fbfbbf578121986f83d2b329b5" />
  <author email="Cy">Cy</author>
  <date>1970-02-04T12:20:00-05:00</date>
  <msg xml:space="preserve">tidy up</msg>
  <paths>
  <path action="A">README</path>
  <path action="R">notes.txt</path>
  <path action="R">src/old.c</path>
  </paths>
  <copies>
  <copy source="notes.txt">README</copy>
  </copies>
  </logentry>
  </log>
