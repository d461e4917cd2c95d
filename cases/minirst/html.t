  $ . "$TESTDIR/../drivers/load.sh"; load_driver minirst debugminirst

Markup characters in the text are escaped.
Checks: minirst.html.escape

  $ printf 'a < b & "c"::\n\n  <i>\n' | hg debugminirst --html
  <p>
  a &lt; b &amp; &quot;c&quot;:
  </p>
  <pre>
  &lt;i&gt;
  </pre>

Headings are ranked by the order in which their underlines first appear.
Checks: minirst.html.headings

  $ printf 'One\n---\n\nTwo\n===\n\nSix\n---\n' | hg debugminirst --html
  <h1>One</h1>
  <h2>Two</h2>
  <h1>Six</h1>

Bullets, numbers and fields become ul, ol and dl elements.
Checks: minirst.html.lists

  $ printf -- '- a\n- b\n\nand\n\n1. c\n\nand\n\n:d: e\n\nf\n  g\n\n--h  i\n' | hg debugminirst --html
  <ul>
   <li> a
   <li> b
  </ul>
  <p>
  and
  </p>
  <ol>
   <li> c
  </ol>
  <p>
  and
  </p>
  <dl>
   <dt>d
   <dd>e
   <dt>f
   <dd>g
   <dt>   --h
   <dd>i
  </dl>

A table becomes rows of cells, and an admonition a paragraph with a bold title.
Checks: minirst.html.table

  $ printf '= =\na b\n= =\n\n.. tip:: Rest.\n' | hg debugminirst --html
  <table>
  <tr><td>a</td>
  <td>b</td></tr>
  </table>
  <p>
  <b>Tip:</b> Rest.
  </p>
