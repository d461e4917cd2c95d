A packed bundle holds a store's revlogs as they are on disk.

  $ cat >> $HGRCPATH <<'EOF'
  > [format]
  > revlog-compression = zlib
  > EOF
  $ hg init source; cd source
  $ mkdir dir.i; echo 1 > dir.i/File; hg commit -qAm one; cd ..
  $ hg -R source debugcreatestreamclonebundle packed.hg > created
  $ hex() { od -An -v -tx1 -j $2 -N $3 $1 | tr -d ' \n'; }

HGS1 and UN; the number of files and of their bytes in 64 bits each; then the requirements with a
16-bit size and a final NUL.
Checks: stream.v1.header

  $ dd if=packed.hg bs=1 count=6 2> /dev/null; echo " `hex packed.hg 6 8`"
  HGS1UN 0000000000000003
  $ test $((0x`hex packed.hg 14 8`)) -eq `find source/.hg/store -type f -name '*.i' | xargs cat | wc -c`
  $ dd if=packed.hg bs=1 skip=24 count=$((0x`hex packed.hg 22 2`)) 2> /dev/null | tr '\000' '\n'
  generaldelta,revlogv1,sparserevlog

Each file has a line with its name, a NUL and its size. Only directories are encoded in the name.
The changelog is last, so that a reader never has changesets without their data.
Checks: stream.v1.entries

  $ tr -c 'A-Za-z0-9./' '\n' < packed.hg | sed -n 's/.*\(data\/.*\.i\)$/\1/p; s/.*\(00[a-z]*\.i\)$/\1/p'
  data/dir.i.hg/File.i
  00manifest.i
  00changelog.i

Checks: stream.v1.apply

  $ hg init copy
  $ hg -R copy debugapplystreamclonebundle -q packed.hg
  $ cmp source/.hg/store/00changelog.i copy/.hg/store/00changelog.i
  $ cat copy/.hg/store/fncache
  data/dir.i.hg/File.i
  $ hg -R copy verify -q

Checks: stream.v1.empty-only

  $ hg -R copy debugapplystreamclonebundle packed.hg > /dev/null 2>&1 || echo refused
  refused

Checks: stream.v1.not-unbundle

  $ hg init other
  $ hg -R other unbundle packed.hg
  abort: packed bundles cannot be applied with "hg unbundle"
  (use "hg debugapplystreamclonebundle")
  [10]

Checks: stream.v1.requirements

  $ COUNTS='\0\0\0\0\0\0\0\1\0\0\0\0\0\0\0\1'
  $ printf "HGS1UN$COUNTS"'\0\7wheels\0data/a.i\0001\nx' > bad.hg
  $ hg -R other debugapplystreamclonebundle bad.hg > /dev/null 2>&1 || echo refused
  refused

In a repository without a store directory nothing encodes a name, so only a check stands between
a stream and the working directory.
Checks: stream.v1.path

  $ hg init plain --config format.usestore=no --config format.use-share-safe=no
  $ printf "HGS1UN$COUNTS"'\0\011revlogv1\0data/../../escape.i\0001\nx' > bad.hg
  $ hg -R plain debugapplystreamclonebundle bad.hg > /dev/null 2>&1 || echo refused
  refused
  $ find . -name 'escape*'

Checks: stream.v1.report

  $ sed 's/[0-9]* bytes/N bytes/' created
  writing N bytes for 3 files
  bundle requirements: generaldelta, revlogv1, sparserevlog
