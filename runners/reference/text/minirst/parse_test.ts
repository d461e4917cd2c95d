/** The expected values were recorded from Mercurial 6.3.2. */
import assert from "node:assert/strict";
import { Encoding } from "../encoding.ts";
import { formatHtml } from "./html.ts";
import { parseMinirst } from "./parse.ts";
import { formatPlain } from "./plain.ts";

/** The source, its text at 24 columns, and its HTML; the container `extra` is kept. */
const DOCUMENTS: readonly (readonly [string, string, string])[] = [
  [
    "one two three four five six seven\n",
    "one two three four five\nsix seven\n",
    "<p>\none two three four five six seven\n</p>\n",
  ],
  [
    "Pears\n-----\n\nUse ``ripe`` ones, see :hg:`log`.\n",
    "Pears\n-----\n\nUse \"ripe\" ones, see 'hg\nlog'.\n",
    "<h1>Pears</h1>\n<p>\nUse &quot;ripe&quot; ones, see 'hg log'.\n</p>\n",
  ],
  [
    "Like so::\n\n  keep   this\n",
    "Like so:\n\n  keep   this\n",
    "<p>\nLike so:\n</p>\n<pre>\nkeep   this\n</pre>\n",
  ],
  ["::\n\n  bare\n", "  bare\n", "<pre>\nbare\n</pre>\n"],
  [
    "- plums and more plums here\n- figs\n",
    "- plums and more plums\n  here\n- figs\n",
    "<ul>\n <li> plums and more plums here\n <li> figs\n</ul>\n",
  ],
  [
    "1. wash\n2. dry it well before you cut\n",
    "1. wash\n2. dry it well before\n   you cut\n",
    "<ol>\n <li> wash\n <li> dry it well before you cut\n</ol>\n",
  ],
  [
    "quince\n  a hard fruit that must be cooked\n",
    "quince\n  a hard fruit that must\n  be cooked\n",
    "<dl>\n <dt>quince\n <dd>a hard fruit that must be cooked\n</dl>\n",
  ],
  [
    ":size: large\n:colour: a deep sort of yellow\n",
    "size          large\ncolour        a deep\n              sort of\n              yellow\n",
    "<dl>\n <dt>size\n <dd>large\n <dt>colour\n <dd>a deep sort of yellow\n</dl>\n",
  ],
  [
    "-p, --peel  take off the skin first\n",
    " -p --peel  take off the\n            skin first\n",
    "<dl>\n <dt>-p --peel\n <dd>take off the skin first\n</dl>\n",
  ],
  ["| one\n| two\n", "one\ntwo\n", "<ol>\n <li> one\n <li> two\n</ol>\n"],
  [
    "=== ===\na   b\n=== ===\n1   2\n=== ===\n",
    "a b\n---\n1 2\n",
    "<table>\n<tr><td>a</td>\n<td>b</td></tr>\n<tr><td>1</td>\n<td>2</td></tr>\n</table>\n",
  ],
  [
    ".. note::\n\n   Mind the stone.\n",
    "Note:\n   Mind the stone.\n",
    "<p>\n<b>Note:</b> \n</p>\n<p>\nMind the stone.\n</p>\n",
  ],
  [".. hidden remark\n\nshown\n", "shown\n", "<p>\nshown\n</p>\n"],
  [
    ".. container:: extra\n\n  kept\n\n.. container:: other\n\n  pruned\n",
    "kept\n",
    "<p>\nkept\n</p>\n",
  ],
  [
    "\xe6\x97\xa5\xe6\x9c\xac\xe8\xaa\x9e \xe6\x97\xa5\xe6\x9c\xac\xe8\xaa\x9e \xe6\x97\xa5\xe6\x9c\xac\xe8\xaa\x9e \xe6\x97\xa5\xe6\x9c\xac\xe8\xaa\x9e\n",
    "\xe6\x97\xa5\xe6\x9c\xac\xe8\xaa\x9e \xe6\x97\xa5\xe6\x9c\xac\xe8\xaa\x9e \xe6\x97\xa5\xe6\x9c\xac\xe8\xaa\x9e\n\xe6\x97\xa5\xe6\x9c\xac\xe8\xaa\x9e\n",
    "<p>\n\xe6\x97\xa5\xe6\x9c\xac\xe8\xaa\x9e \xe6\x97\xa5\xe6\x9c\xac\xe8\xaa\x9e \xe6\x97\xa5\xe6\x9c\xac\xe8\xaa\x9e \xe6\x97\xa5\xe6\x9c\xac\xe8\xaa\x9e\n</p>\n",
  ],
];

Deno.test("each kind of block is laid out as Mercurial lays it out", () => {
  const encoding = new Encoding("utf-8");
  for (const [source, plain, html] of DOCUMENTS) {
    const document = parseMinirst(source, { encoding, keep: ["extra"] });
    assert.equal(formatPlain(document, 24, encoding), plain);
    assert.equal(formatHtml(document), html);
  }
});
