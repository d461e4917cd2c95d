#require serve curl

The parts that answer getbundle. Revisions 0 and 1 are public; 2 and 3 are drafts on top of 1.

  $ hg init repo; hg -R repo debugbuilddag '+2:fork +1 <fork +1'
  $ set -- $(hg -R repo log -r 0: -T '{node} '); N0=$1 N1=$2 N2=$3 N3=$4
  $ printf '1 %s\n' $N2 $N3 > repo/.hg/store/phaseroots
  $ printf '[paths]\nrepo = %s/repo\n[phases]\npublish = no\n' "$PWD" > sites
  $ printf '[phases]\npublish = no\n' > repo/.hg/hgrc
  $ hg serve -a localhost -p $HGPORT -d --pid-file pid --web-conf sites --config server.compressionengines=none
  $ cat pid >> $DAEMON_PIDS
  $ get() {
  >   curl -s --noproxy '*' -H "X-HgProto-1: 0.2 comp=none$3" "http://localhost:$HGPORT/repo?cmd=getbundle&bundlecaps=HG20,bundle2=$1&$2" | tail -c +6
  > }
  $ hex() { od -An -v -tx1 | tr -d ' \n' | sed "s/$N0/<0>/g; s/$N1/<1>/g; s/$N2/<2>/g; s/$N3/<3>/g"; echo; }
  $ parts() { grep -aoE 'CHANGEGROUP|BOOKMARKS|LISTKEYS|PHASE-HEADS|STREAM2|HGTAGSFNODES|ERROR:ABORT' | paste -s -d ' ' -; }

Checks: wire.getbundle.phase-heads

  $ get phases%253Dheads 'cg=0&phases=1' | tail -c +31 | hex
  0000004800000000<1>00000001<2>00000001<3>0000000000000000
  $ get phases%253Dheads "cg=0&phases=1&heads=$N2+$N0" | tail -c +31 | hex
  0000004800000000<0>00000000<1>00000001<2>0000000000000000

Checks: wire.getbundle.parts

  $ ALL=bookmarks%250Aphases%253Dheads%250Ahgtagsfnodes
  $ get $ALL 'bookmarks=1&phases=1&listkeys=phases,bookmarks' | parts
  CHANGEGROUP LISTKEYS LISTKEYS PHASE-HEADS
  $ get $ALL "common=$N2+$N3&phases=0&listkeys=phases&unheard=1" | parts
  LISTKEYS
  $ get $ALL 'cg=0&stream=1' | parts
  STREAM2

Checks: wire.getbundle.unreadable-part

  $ get HG20 'cg=0&bookmarks=1' | parts; get phases 'cg=0&phases=1' | parts
  ERROR:ABORT
  ERROR:ABORT
  $ printf '[server]\nuncompressed = no\n' >> repo/.hg/hgrc; get HG20 'cg=0&stream=1' | parts
  ERROR:ABORT

Each of these stand-ins for a prepared bundle holds only its name.
Checks: wire.getbundle.prepared-choice

  $ printf 'pullbundle = yes\n' >> repo/.hg/hgrc
  $ for name in squeezed odd late left early; do echo "$name" > repo/.hg/$name; done
  $ cat > repo/.hg/pullbundles.manifest <<END
  > squeezed BUNDLESPEC=bzip2-v2
  > odd BUNDLESPEC=shrink-v2
  > absent BUNDLESPEC=none-v2
  > late BUNDLESPEC=none-v2 bases=$N1 heads=$N2;$N3
  > left BUNDLESPEC=none-v2 bases=$N1 heads=$N2
  > early BUNDLESPEC=none-v2 heads=$N1
  > END
  $ pull() { get HG20 "common=$1&heads=$2" "$3" | grep -aoE '^[a-z]+$|CHANGEGROUP' | head -n 1; }
  $ pull $N0 $N2 ' partial-pull'; pull $N1 $N2 ' partial-pull'; pull $N1 $N2+$N3 ' partial-pull'
  early
  left
  late
  $ pull $N2 $N2+$N3 ' partial-pull'; pull $N1 $N3 ' partial-pull'; pull $N0 $N2
  late
  CHANGEGROUP
  CHANGEGROUP
