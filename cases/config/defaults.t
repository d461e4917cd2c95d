The template keyword defaultvalue gives the documented default of a setting.
Checks: config.show.defaults

  $ for name in format.dotencode format.sparse-revlog format.use-share-safe format.usefncache format.usegeneraldelta \
  >   format.usestore format.use-dirstate-v2 format.use-dirstate-tracked-hint.version merge.followcopies patch.fuzz phases.publish \
  >   profiling.freq profiling.limit profiling.nested profiling.showtime progress.changedelay progress.clear-complete \
  >   progress.delay rewrite.backup-bundle server.bookmarks-pushkey-compat server.bundle1 server.bundle2.stream \
  >   server.maxhttpheaderlen server.uncompressed server.zliblevel server.zstdlevel ui.archivemeta ui.clonebundles \
  >   ui.large-file-limit ui.paginate ui.report_untrusted ui.rollback ui.signal-safe-lock ui.textwidth ui.timeout.warn \
  >   web.allow-pull web.cache web.comparisoncontext web.descend web.maxchanges web.maxfiles web.maxshortchanges \
  >   web.port web.push_ssl web.refreshinterval web.stripes merge.preferancestor progress.refresh progress.estimateinterval \
  >   profiling.showmax diff.git
  > do printf '[%s]\n%s = 1\n' "${name%%.*}" "${name#*.}"; done > rc
  $ HGRCPATH=rc hg config -T '{name}={defaultvalue} ' | fold -s -w 96; echo
  diff.git=False format.dotencode=True format.sparse-revlog=True format.use-share-safe=True 
  format.usefncache=True format.usegeneraldelta=True format.usestore=True 
  format.use-dirstate-v2=False format.use-dirstate-tracked-hint.version=1 merge.followcopies=True 
  merge.preferancestor=* patch.fuzz=2 phases.publish=True profiling.freq=1000 profiling.limit=30 
  profiling.nested=0 profiling.showtime=True profiling.showmax=0.999 progress.changedelay=1 
  progress.clear-complete=True progress.delay=3 progress.refresh=0.1 
  progress.estimateinterval=60.0 rewrite.backup-bundle=True server.bookmarks-pushkey-compat=True 
  server.bundle1=True server.bundle2.stream=True server.maxhttpheaderlen=1024 
  server.uncompressed=True server.zliblevel=-1 server.zstdlevel=3 ui.archivemeta=True 
  ui.clonebundles=True ui.large-file-limit=10485760 ui.paginate=True ui.report_untrusted=True 
  ui.rollback=True ui.signal-safe-lock=True ui.textwidth=78 ui.timeout.warn=0 web.allow-pull=True 
  web.cache=True web.comparisoncontext=5 web.descend=True web.maxchanges=10 web.maxfiles=10 
  web.maxshortchanges=60 web.port=8000 web.push_ssl=True web.refreshinterval=20 web.stripes=1 

A default that is a float stays one in JSON, even if it is whole.

  $ HGRCPATH=rc hg config progress.estimateinterval progress.refresh -T '{defaultvalue|json}\n'
  0.1
  60.0
