#require server allow-push

pushkey changes a key only from the value that the client saw.

Checks: server.bookmark.create

  $ probe pushkey namespace=bookmarks key=@mark old= new=@seeded
  accepted, and in effect

Checks: server.bookmark.stale

  $ probe pushkey namespace=bookmarks key=@mark old= new=@pushed
  refused, and nothing changed
  $ probe pushkey namespace=bookmarks key=@mark old=@pushed new=
  refused, and nothing changed

Checks: server.bookmark.unknown-node

  $ probe pushkey namespace=bookmarks key=@mark old=@seeded new=@absent
  refused, and nothing changed

Checks: server.bookmark.move

  $ probe pushkey namespace=bookmarks key=@mark old=@seeded new=@pushed
  accepted, and in effect

Checks: server.bookmark.delete

  $ probe pushkey namespace=bookmarks key=@mark old=@pushed new=
  accepted, and in effect

Checks: server.bookmark.odd-name

  $ probe pushkey namespace=bookmarks key=@odd-mark old= new=@seeded
  accepted, and in effect

Checks: server.bookmark.accented

  $ probe pushkey namespace=bookmarks key=@accented-mark old= new=@seeded
  accepted, and in effect

Checks: server.bookmark.part

  $ probe push --part mark child
  accepted, and in effect

Checks: server.bookmark.pushkey-part

  $ probe push --part pushkey child
  accepted, and in effect

Checks: server.pushkey.unknown-namespace

  $ probe pushkey namespace=@absent-name key=a old= new=b
  refused, and nothing changed

Checks: server.phase.draft

  $ probe --if drafting push --phase child
  accepted as a draft, and in effect

Checks: server.phase.publish

  $ probe --if drafting pushkey namespace=phases key=@pushed old=1 new=0
  accepted, and in effect

Checks: server.phase.no-retreat

  $ probe pushkey namespace=phases key=@seeded old=0 new=1
  refused, and nothing changed

Checks: server.phase.part

  $ probe --if drafting push --part publish --phase child
  accepted as public, and in effect
