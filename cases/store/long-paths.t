The limits of the encoding of long paths. Runs of a digit are shown with their length.

  $ hg init repo; cd repo
  $ fill() { printf "%0$1d" 0; }
  $ make() { mkdir -p "$(dirname "$1")"; touch "$1"; }
  $ make a$(fill 112); make b$(fill 113); make C$(fill 112)
  $ make "d/aux/.dot/seven67.x/ends /Up_per.d/$(fill 100)"
  $ make e/$(printf '12345678/%.0s' 1 2 3 4 5 6 7)abc/x/$(fill 60)
  $ make f/$(printf '12345678/%.0s' 1 2 3 4 5 6 7)abcd/x/$(fill 60)
  $ make g/com1/lpt9.x/com0/nul/auxx/prn./' space'/'tilde~'/x.hg/con
  $ hg commit -qAm names --config ui.portablefilenames=ignore

Checks: store.path.limits

  $ (cd .hg/store; find data dh -type f) | sort | awk '{ if (match($0, /00000+/)) sub(/00000+/, "<" RLENGTH ">"); print }'
  data/a<112>.i
  data/g/co~6d1/lp~749.x/com0/nu~6c/auxx/pr~6e~2e/~20space/tilde~7e/x.hg.hg/co~6e.i
  dh/b<74>d06ee7a1324b3186d4192a8daa1f341563c870c5.i
  dh/c<74>d50b96b01b4464ce86ae4f2dbe23879dceb3ab9c.i
  dh/d/au~78/~2edot/seven67_/ends~20/up_per.d/<34>a6a95196608579b5ed8e62963eeaf1f0d6d24924.i
  dh/e/12345678/12345678/12345678/12345678/12345678/12345678/12345678/abc/<6>177514905488d09f841958e42d67721ba64f5268.i
  dh/f/12345678/12345678/12345678/12345678/12345678/12345678/12345678/<10>c6f5acf8733d9019308ccbdf865cec91bd5bc89c.i

Checks: store.path.decoded

  $ cd ..; hg init --config format.usefncache=no plain; mkdir plain/x.d; touch plain/x.d/'Big_what?'
  $ hg -R plain commit -qAm names --config ui.portablefilenames=ignore; hg -R plain verify -q
  $ hg clone -qU plain copy; (cd copy/.hg/store; find data -type f)
  data/x.d.hg/_big__what~3f.i
