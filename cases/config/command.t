  $ printf '[s]\na = 1\nb = two\n  lines\n[t]\na = 3\n' > rc
  $ HGRCPATH=rc

One full name prints the bare value, and several names print name and value.
Checks: config.show.names

  $ hg config s.b
  two\nlines
  $ hg config t.a s.a
  s.a=1
  t.a=3

The exit code is 1 when no name matches.
Checks: config.show.missing

  $ hg config s.nothing
  [1]

--source and --debug show the file and the last line of each value.
Checks: config.show.source

  $ hg config s --source --config s.c=4
  rc:2: s.a=1
  rc:4: s.b=two\nlines
  --config: s.c=4
  $ hg config t.a --debug
  read config from: rc
  rc:6: 3

The JSON form has each setting's name, source and value.
Checks: config.show.json

  $ hg config s -T json
  [
   {
    "defaultvalue": null,
    "name": "s.a",
    "source": "rc:2",
    "value": "1"
   },
   {
    "defaultvalue": null,
    "name": "s.b",
    "source": "rc:4",
    "value": "two\nlines"
   }
  ]

A value without a source has the empty string as its source in templates, and none in plain output.
Checks: config.show.no-source

  $ . "$TESTDIR/../drivers/load.sh"; load_driver config debugconfigset
  $ hg debugconfigset s.new value -T json
  [
   {
    "defaultvalue": null,
    "name": "s.new",
    "source": "",
    "value": "value"
   }
  ]
  $ hg debugconfigset s.new value --source
  none: value
