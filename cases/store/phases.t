  $ hg init repo; cd repo; hg debugbuilddag +4

phaseroots names the first changeset of each phase other than public, after the phase's number.
Checks: store.phase.roots

  $ cat .hg/store/phaseroots
  1 1ea73414a91b0920940797d8fc6a11e447f8ea1e

Publishing a changeset publishes its ancestors.
Checks: store.phase.advance

  $ hg phase --public 1; hg phase 0:
  0: public
  1: public
  2: draft
  3: draft

A changeset does not move away from public without force, and the command then exits with 1.
Checks: store.phase.needs-force

  $ hg phase --draft 1
  cannot move 1 changesets to a higher phase, use --force
  no phases changed
  [1]

Making a changeset secret makes its descendants secret.
Checks: store.phase.retract

  $ hg phase --force --secret 2; hg phase 0:
  0: public
  1: public
  2: secret
  3: secret
