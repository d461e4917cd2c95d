Without --run the command only reports. This repository has the format of 2009.

  $ old='--config format.usefncache=no --config format.usegeneraldelta=no'
  $ hg init $old --config format.use-share-safe=no --config format.revlog-compression=zlib repo
  $ cd repo
  $ printf '[format]\nrevlog-compression = zlib\n' > .hg/hgrc
  $ echo one > a; hg commit -qAm one
  $ state() { find .hg -type f ! -path '*cache/*' -exec cksum {} + | sort; }
  $ state > ../before
  $ hg debugupgraderepo --config format.sparse-revlog=no > ../said

Checks: upgrade.report.read-only

  $ state | diff ../before -

The explanations, which are indented, are each implementation's own.
Checks: upgrade.report.configured

  $ part() { sed -n "/^$1/,/^$2/p" ../said | grep '^[a-z][a-z-]*$'; }
  $ part 'repository lacks features recommended' 'repository lacks features used'
  fncache
  dotencode
  generaldelta
  share-safe

Checks: upgrade.report.default

  $ part 'repository lacks features used' performing
  sparserevlog

Checks: upgrade.report.optimisations

  $ part additional none
  re-delta-parent
  re-delta-multibase
  re-delta-all
  re-delta-fulladd

Checks: upgrade.report.requirements

  $ grep -E '^   (preserved|added|removed):' ../said
     preserved: revlogv1, store
     added: dotencode, fncache, generaldelta, share-safe

Checks: upgrade.report.quiet

  $ hg debugupgraderepo -q $old --config format.use-share-safe=no -o re-delta-all --manifest
  requirements
     preserved: revlogv1, store
  
  optimisations: re-delta-all
  
  processed revlogs:
    - manifest
  

Checks: upgrade.format.table

  $ hg debugformat | grep -E '^(format|fncache|generaldelta|plain-cl-delta|compression)'
  format-variant     repo
  fncache:             no
  generaldelta:        no
  plain-cl-delta:     yes
  compression:        zlib
  compression-level:  default

Checks: upgrade.format.verbose

  $ hg debugformat -v --config format.dotencode=no | grep -E '^(format|fncache|dotencode|share-safe)'
  format-variant     repo config default
  fncache:             no    yes     yes
  dotencode:           no     no     yes
  share-safe:          no    yes     yes

Checks: upgrade.format.template

  $ hg debugformat -T json | tr -d ' \n' | tr '{' '\n' | grep -E '"(sparserevlog|compression)"'
  "config":true,"default":true,"name":"sparserevlog","repo":false},
  "config":"zlib","default":"zstd","name":"compression","repo":"zlib"},
