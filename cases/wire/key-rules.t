Which changes of keys a server accepts. Revision 0 is public, 1 and 2 are drafts and 3 is secret.

  $ hg init repo; hg -R repo debugbuilddag +4
  $ set -- $(hg -R repo log -r 0: -T '{node} '); N0=$1 N1=$2 N2=$3 N3=$4
  $ printf '1 %s\n2 %s\n' $N1 $N3 > repo/.hg/store/phaseroots
  $ printf '%s\n' "$N0 gone" "$N0 kept" "$N3 hidden" "$N1 kept@other" "$N1 odd@" > repo/.hg/bookmarks
  $ printf '[phases]\npublish = no\n' > repo/.hg/hgrc
  $ say() { echo $1; shift; while test $# -gt 0; do printf '%s %d\n%s' $1 ${#2} "$2"; shift 2; done; }
  $ key() { say pushkey namespace "$1" key "$2" old "$3" new "$4"; }
  $ serve() { hg -R repo serve --stdio | sed "s/$N0/<0>/g; s/$N1/<1>/g; s/$N2/<2>/g; s/$N3/<3>/g" | tr '\t' ' '; }
  $ results() { serve | sed -n 'n;p' | paste -s -d ' ' -; }

Checks: wire.listkeys.withheld

  $ { say listkeys namespace bookmarks; say heads; say listkeys namespace phases; } | serve; echo
  137
  gone <0>
  kept <0>
  odd@ <1>41
  <2>
  42
  <1> 1

Checks: wire.pushkey.bookmark-rules

  $ { key bookmarks gone $N0 ''; key bookmarks kept $N2 $N0; key bookmarks odd@ $N1 $N2
  >   key bookmarks kept $N1 $N2; key bookmarks new '' $(printf %040d 1); key bookmarks kept@far '' $N0
  >   key namespaces a '' b; key unheard a '' b; } | results
  1 1 1 0 0 0 0 0
  $ cut -c-4,41- repo/.hg/bookmarks
  2dc0 hidden
  1ea7 kept
  66f7 kept@other
  0124 odd@

Checks: wire.pushkey.phase-rules

  $ { key phases $N2 2 0; key phases $N0 0 1; key phases $N0 1 0; key phases $N2 1 1; key phases $N1 1 0; } | results
  0 0 1 1 1
  $ cut -c-6 repo/.hg/store/phaseroots
  1 0124
  2 2dc0

Checks: wire.lookup.withheld

  $ for name in 3 $N3 hidden -2 null ${N2%????????????????????????????????????}; do say lookup key $name; done | serve | sed -n 'n; s/^0 .*/0/; p'
  0
  0
  0
  1 <2>
  1 0000000000000000000000000000000000000000
  1 <2>

Checks: wire.branches.edges

  $ NULL=$(printf %040d 0)
  $ { say branches nodes ''; say branches nodes $NULL; say between pairs "$N2-$N2 $N2-$NULL $N1-$N0"; } | serve | sed "s/$NULL/null/g"
  164
  <2> <0> null null
  164
  null null null null
  84
  
  <1> <0>
  
