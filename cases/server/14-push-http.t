#require server-http allow-push

Gateways treat a push differently from a pull: it has a body, and needs credentials.

Checks: server.push.header

  $ probe push --via header --heads listed child
  accepted, and in effect
  $ probe --via header pushkey namespace=bookmarks key=@mark.header old= new=@seeded
  accepted, and in effect

Checks: server.push.post

  $ probe push --via post --heads listed child
  accepted, and in effect
  $ probe --via post pushkey namespace=bookmarks key=@mark.post old= new=@seeded
  accepted, and in effect

Checks: server.push.challenge

  $ probe --if password --on-challenge push medium
  accepted, and in effect

Checks: server.push.get

  $ probe --method GET pushkey namespace=bookmarks key=@mark.get old= new=@seeded
  refused, and nothing changed
