Filters turn one value into another.

  $ hg init repo
  $ cd repo
  $ show() { hg log -r null -T "$1"; }

The author filters take a name, an address, a login and a domain out of a user line.
Checks: templates.filter.author

  $ show '{splitlines("Ann Lee <a.lee@example.com>\nb.c@example.org\nCy") % "{line|person};{line|email};{line|emailuser};{line|user};{line|domain}\n"}'
  Ann Lee;a.lee@example.com;a.lee;a;example.com
  b c;b.c@example.org;b.c;b;example.org
  Cy;Cy;Cy;Cy;

The path filters split at slashes.
Checks: templates.filter.path

  $ show '{"a/b/c"|basename};{"a/b/"|basename};{"a/b/c"|dirname};{"a"|dirname};{"a"|stripdir}
  > {"a/b/c\na/b/d/e\na/b/f"|splitlines|commondir}\n'
  c;;a/b;;a
  a/b

Dates are formatted in their own time zone, unless localdate moves them to another.
Checks: templates.filter.date

  $ d='"1000000000 -19800"'
  $ show "{$d|isodate}\n{$d|isodatesec}\n{$d|rfc822date}\n{$d|rfc3339date}\n{$d|shortdate}\n{$d|hgdate}
  > {date($d)}\n{date(localdate($d, '-0800'), '%d %H:%M')}\n{localdate($d, 'UTC')|hgdate}\n"
  2001-09-09 07:16 +0530
  2001-09-09 07:16:40 +0530
  Sun, 09 Sep 2001 07:16:40 +0530
  2001-09-09T07:16:40+05:30
  2001-09-09
  1000000000 -19800
  Sun Sep 09 07:16:40 2001 +0530
  08 17:46
  1000000000 0

The escaping filters make text safe for HTML, URLs and JSON.
Checks: templates.filter.escaping

  $ show '{"<a & b>"|escape} {"a b/c@d"|urlescape} {"a b/c@d"|revescape} {"hi"|obfuscate}
  > {"\"\\\n\x01\xc3\xa9"|json}\n'
  &lt;a &amp; b&gt; a%20b/c%40d a%20b%252Fc@d &#104;&#105;
  "\"\\\n\u0001\u00e9"

fill wraps each paragraph on its own, with the indentation asked for.
Checks: templates.filter.fill

  $ show '{fill("aa bb  cc dd ee ff\n\ngg hh ii jj", 12, "* ", "  ")}\n'
  * aa bb cc
    dd ee ff
  
  * gg hh ii
    jj
