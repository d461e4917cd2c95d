A bundle may hold several changegroup parts, each in its own version.

  $ . "$TESTDIR/../drivers/load.sh"; load_driver bundle2 debugprocessbundle2
  $ hg init source; hg -R source debugbuilddag -n +3
  $ hg init repo
  $ cat > repo/.hg/hgrc <<'EOF'
  > [hooks]
  > pretxnchangegroup = echo "pretxnchangegroup $HG_NODE" | cut -c-30 >> ../hooks
  > changegroup = echo "changegroup $HG_NODE" | cut -c-24 >> ../hooks
  > incoming = echo "incoming $HG_NODE" | cut -c-21 >> ../hooks
  > txnclose = echo txnclose >> ../hooks
  > EOF
  $ hg -R source debugwritebundle2 in.hg <<'EOF'
  > part CHANGEGROUP
  >   changegroup 01 0
  > part CHANGEGROUP
  >   mandatory version=02
  >   advisory nbchanges=2
  >   changegroup 02 1:2
  > EOF

Checks: bundle2.changegroup.default-version, bundle2.changegroup.several

  $ hg -R repo unbundle in.hg > printed
  $ hg -R repo log -T '{rev} {node|short} {files}\n'
  2 776c07fa2b12 nf2
  1 e8ec16b776b6 nf1
  0 61246295ee1e nf0

They share one transaction and one summary; the hooks about a changegroup run for each.
Checks: bundle2.changegroup.several-hooks

  $ cat hooks
  pretxnchangegroup 61246295ee1e
  pretxnchangegroup e8ec16b776b6
  txnclose
  changegroup 61246295ee1e
  incoming 61246295ee1e
  changegroup e8ec16b776b6
  incoming e8ec16b776b6
  incoming 776c07fa2b12
  $ grep '^added\|^new' printed
  added 3 changesets with 3 changes to 3 files
  new changesets 61246295ee1e:776c07fa2b12 (3 drafts)

Checks: bundle2.changegroup.unknown-version

  $ hg init other
  $ printf 'part CHANGEGROUP\nmandatory version=77\nchangegroup 02 0\n' | hg -R source debugwritebundle2 in.hg
  $ hg -R other unbundle in.hg > /dev/null 2>&1 || echo refused
  refused

Checks: bundle2.changegroup.targetphase

  $ printf 'part CHANGEGROUP\nadvisory targetphase=2\nchangegroup 01 0\n' | hg -R source debugwritebundle2 in.hg
  $ hg -R other unbundle -q in.hg
  $ hg -R other log -T '{rev} {phase}\n'
  0 secret
