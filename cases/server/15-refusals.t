#require server allow-push

A push that was made for another state of the repository, or that is damaged, is refused as a whole.

Checks: server.race.heads

  $ probe push --as bundle1 --heads stale child
  refused, and nothing changed

Checks: server.race.hashed

  $ probe push --as bundle1 --heads stale-hashed child
  refused, and nothing changed

Checks: server.race.check-heads

  $ probe push --part stale-heads child
  refused with error:pushraced, and nothing changed

Checks: server.race.check-updated-heads

  $ probe push --part stale-updated child
  refused with error:pushraced, and nothing changed
  $ probe push --part updated child
  accepted, and in effect

Checks: server.race.check-bookmarks

  $ probe push --part stale-bookmarks child
  refused with error:pushraced, and nothing changed
  $ probe push --part bookmarks child
  accepted, and in effect

Checks: server.race.check-phases

  $ probe --if pushkey push --part stale-phases child
  refused with error:pushraced, and nothing changed
  $ probe --if pushkey push --part phases child
  accepted, and in effect

Checks: server.race.simultaneous

  $ probe race
  one accepted and in effect, one refused

Checks: server.refusal.mandatory-part

  $ probe push --part mandatory child
  refused with error:unsupportedcontent, and nothing changed

Checks: server.refusal.mandatory-parameter

  $ probe push --part mandatory-parameter child
  refused*, and nothing changed (glob)

Checks: server.refusal.pushkey

  $ probe push --part stale-pushkey child
  refused with error:pushkey, and nothing changed

Checks: server.refusal.wrong-hash

  $ probe push wrong-hash
  refused*, and nothing changed (glob)

Checks: server.refusal.missing-parent

  $ probe push orphan
  refused*, and nothing changed (glob)

Checks: server.refusal.cut-short

  $ probe push cut-short
  refused*, and nothing changed (glob)

Checks: server.refusal.recovery

  $ probe push child
  accepted, and in effect
