How a pusher reports the errors in a server's reply. The stand-in for ssh plays an empty server
that accepts an upload and answers with one part.

  $ hg init local
  $ hg -R local debugbuilddag '.'
  $ cat > scripted-ssh <<'END'
  > say() { printf '%d\n%s\n' $((${#1} + 1)) "$1"; }
  > say 'capabilities: batch bundle2=HG20 getbundle known unbundle'
  > printf '1\n\n43\n%040d\n;0' 0
  > printf '0\nHG20\0\0\0\0'; cat part; printf '\0\0\0\0\0\0\0\0'
  > cat > /dev/null
  > END
  $ push() { hg -R local push -q -e 'sh scripted-ssh' ssh://host/repo; }

Checks: push.reply.abort

  $ printf '\0\0\0\53\13ERROR:ABORT\0\0\0\0\1\1\7\4\4\6messagefullhintretry!' > part
  $ push
  remote: full
  remote: (retry!)
  abort: push failed on remote
  [100]

Checks: push.reply.unsupported

  $ printf '\0\0\0\56\30ERROR:UNSUPPORTEDCONTENT\0\0\0\0\1\0\10\5parttypeshiny' > part
  $ push
  abort: missing support for shiny
  [100]
