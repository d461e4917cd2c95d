#require serve py3 openssl

A client talks over TLS only to a server that it has a reason to trust.

  $ openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=localhost \
  >   -addext subjectAltName=DNS:localhost -keyout key.pem -out cert.pem 2> /dev/null
  $ cat key.pem cert.pem > both.pem
  $ PRINT=`openssl x509 -noout -fingerprint -sha256 -in cert.pem | cut -d= -f2`
  $ hg init repo; hg -R repo debugbuilddag +1
  $ hg -R repo serve -a 127.0.0.1 -p $HGPORT -d --pid-file pid --certificate both.pem; cat pid >> $DAEMON_PIDS
  $ ask() { host=$1; shift; hg identify "$@" https://$host:$HGPORT/ 2> said || echo refused; }

Checks: wire.tls.untrusted

  $ ask localhost
  refused
  $ ask 127.0.0.1 --config web.cacerts=cert.pem
  refused

Checks: wire.tls.authorities

  $ ask localhost --config web.cacerts=cert.pem
  1ea73414a91b

Checks: wire.tls.bad-settings

  $ : > none.pem; ask localhost --config web.cacerts=none.pem; grep -o 'error loading CA file none.pem' said
  refused
  error loading CA file none.pem
  $ ask localhost --insecure --config hostsecurity.minimumprotocol=ssl3; head -n 1 said
  refused
  abort: unsupported protocol from hostsecurity.minimumprotocol: ssl3

Checks: wire.tls.fingerprint

  $ ask localhost --config hostsecurity.localhost:fingerprints=sha1:00,sha256:$PRINT
  1ea73414a91b
  $ ask localhost --config hostsecurity.localhost:fingerprints=sha256:00:11 --config web.cacerts=cert.pem
  refused

Checks: wire.tls.insecure

  $ ask localhost --insecure; grep -c '^warning: ' said
  1ea73414a91b
  1

Checks: wire.tls.tunnel

  $ "$PYTHON" "$TESTDIR/front.py" $HGPORT1 $HGPORT $DAEMON_PIDS
  $ ask localhost --config hostsecurity.localhost:verifycertsfile=cert.pem --config http_proxy.host=localhost:$HGPORT1 --config http_proxy.always=yes
  1ea73414a91b
  $ cut -d' ' -f1 proxy.log | sort -u
  CONNECT

Checks: wire.tls.old-fingerprint

  $ SHA1=`openssl x509 -noout -fingerprint -sha1 -in cert.pem | cut -d= -f2 | tr A-F a-f`
  $ ask localhost --config hostfingerprints.localhost=00:11; sed "s/$SHA1/SHA1/" said
  refused
  abort: certificate for localhost has unexpected fingerprint SHA1
  (check hostfingerprint configuration)

Checks: wire.client.nobody-listens

  $ for scheme in http https; do hg identify $scheme://127.0.0.1:$HGPORT2/; done
  abort: error: Connection refused
  abort: error: Connection refused
  [100]
