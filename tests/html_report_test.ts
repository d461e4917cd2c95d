/** The HTML report, driven in Chromium. */
import assert from "node:assert/strict";
import type { Browser, BrowserContextOptions, Page } from "playwright-core";
import { compare, merge, render, type Report } from "../mod.ts";
import { launchBrowser } from "./support/browser.ts";
import { DemoSuite, resultWithActiveText } from "./support/demo_suite.ts";
import { testWith } from "./support/requirements.ts";
import { ROOT } from "./support/sandbox.ts";

const PHONE = { width: 360, height: 740 };

class Viewer {
  readonly complaints: string[] = [];
  private files = 0;

  constructor(readonly page: Page, private readonly folder: string) {
    page.setDefaultTimeout(120_000);
    page.on("console", (message) => this.complaints.push(message.text()));
    page.on("pageerror", (error) => this.complaints.push(error.message));
    page.on(
      "request",
      (request) => /^(file|data):/.test(request.url()) || this.complaints.push(request.url()),
    );
  }

  static async start(
    browser: Browser,
    folder: string,
    options: BrowserContextOptions = {},
  ): Promise<Viewer> {
    return new Viewer(await browser.newPage(options), folder);
  }

  async open(report: Report, hash = ""): Promise<void> {
    const path = `${this.folder}/${++this.files}.html`;
    Deno.writeTextFileSync(path, await render("html", report));
    await this.page.goto(`file://${path}${hash}`);
  }

  /** The names of the rows that can be seen. */
  rows(): Promise<string[]> {
    return this.page.locator(".what code:visible").allTextContents();
  }

  async violations(): Promise<string[]> {
    await this.page.evaluate(Deno.readTextFileSync(`${ROOT}/node_modules/axe-core/axe.min.js`));
    return await this.page.evaluate(`
      document.querySelectorAll("details").forEach((details) => details.open = true);
      axe.run().then(({ violations }) => [
        ...violations.map(({ id, nodes }) => id + ": " + nodes[0].html),
        ...document.documentElement.scrollWidth > innerWidth ? ["wider than the window"] : [],
      ])`);
  }
}

testWith(["chromium"], "the HTML report", async (test) => {
  using suite = new DemoSuite({ "loose.t": "  $ test -z $READ\n" });
  const pass = await suite.result();
  const fail = await suite.result({ READ: "garbled", HELLO: "howdy" }, {
    name: "my-hg",
    features: { zip: false },
  });
  const matrix = merge([pass, fail]), drift = compare(pass, fail);
  const active = await resultWithActiveText(suite);
  await using browser = await launchBrowser();
  const viewer = await Viewer.start(browser, suite.path), { page } = viewer;
  const row = (name: string) =>
    page.locator(".row", { has: page.locator(`.what code:text-is("${name}")`) });

  await test.step("gives the verdict first, and a diff in one click", async () => {
    await viewer.open(fail);
    assert.match(
      await page.innerText("header"),
      /my-hg 1.0\s+FAIL\s+2 of 5 requirements passed, 2 failed \(1 MUST, 1 SHOULD\), 1 not tested[^]*hgconform \d[^]* UTC[^]*hgconform run/,
    );
    assert.equal(await page.getAttribute(".card .bar", "aria-label"), "1 passed, 1 failed");
    const diff = row("wire.hello").locator(".finding");
    assert.ok(!await diff.isVisible());
    await row("wire.hello").locator("summary").click();
    assert.match(await diff.innerText(), /demo\/wire.t:2[^]*- hello\s+\+ howdy/);
    assert.match(await row("demo/loose.t").locator(".finding").innerText(), /\+ \[1\]/);
  });

  await test.step("filters and searches", async () => {
    await page.getByRole("radio", { name: "Not tested" }).check();
    assert.deepEqual(await viewer.rows(), ["wire.zip", "demo/zip.t"]);
    await page.getByRole("radio", { name: "Failed" }).check();
    await page.getByLabel("Level").selectOption("must");
    assert.deepEqual(await viewer.rows(), ["store.read", "demo/store.t"]);
    await page.getByRole("link", { name: "wire", exact: true }).click();
    assert.deepEqual(await viewer.rows(), [
      "wire.hello",
      "wire.zip",
      "wire.stamp",
      "demo/wire.t",
      "demo/zip.t",
    ]);
    await page.getByRole("searchbox").fill("HOWDY");
    assert.deepEqual(await viewer.rows(), ["wire.hello"]);
    await page.getByRole("searchbox").fill("no such words");
    assert.equal(await page.innerText("output"), "Nothing matches.");
  });

  await test.step("has a link for each requirement, and works by keyboard", async () => {
    await viewer.open(fail, "#wire.stamp");
    assert.ok(await row("wire.stamp").getByRole("link", { name: "Link to this" }).isVisible());
    await page.keyboard.press("Enter");
    assert.ok(!await row("wire.stamp").locator(".body").isVisible());
    await page.keyboard.type("/garbled");
    assert.deepEqual(await viewer.rows(), ["store.read"]);
  });

  await test.step("shows every failure in print, and no controls", async () => {
    await viewer.open(fail);
    await page.emulateMedia({ media: "print" });
    assert.ok(!await page.isVisible("#filters"));
    assert.match(await page.innerText("#urgent"), /garbled[^]*howdy/);
    await page.emulateMedia({ media: "screen" });
  });

  await test.step("sets targets side by side", async () => {
    await viewer.open(matrix);
    await page.getByRole("radio", { name: "Differs" }).check();
    assert.deepEqual((await viewer.rows()).slice(0, 4), [
      "store.read",
      "wire.hello",
      "wire.zip",
      "demo/loose.t",
    ]);
    const marks = await row("wire.zip").locator("summary .mark").all();
    assert.deepEqual(await Promise.all(marks.map((mark) => mark.getAttribute("aria-label"))), [
      "demo-hg: passed",
      "my-hg: not tested",
    ]);
    await viewer.open(drift);
    assert.match(
      await page.innerText("#urgent"),
      /store.read\s+regression[^]*wire.zip\s+no longer tested/,
    );
  });

  await test.step("shows the failure that came before, which may be the cause", async () => {
    await viewer.open(await suite.result({ WRITE: "dropped", READ: "garbled" }), "#store.read");
    assert.match(await row("store.read").innerText(), /garbled[^]*failed before[^]*\+ dropped/);
  });

  await test.step("keeps a target's output as text", async () => {
    await viewer.open(active);
    assert.equal(await page.locator("script").count(), 1);
    assert.match(await page.innerText("#urgent"), /\+ <b>\\x1b\[31m\\xff\\x00&<\/b>/);
    assert.match(await page.innerText("h1"), /^<\/pre><script>/);
  });

  await test.step("has no axe violation, wide or narrow, light or dark", async () => {
    for (
      const [report, colorScheme, size] of [
        [pass, "dark"],
        [fail, "light"],
        [matrix, "dark"],
        [drift, "light", PHONE],
        [active, "dark", PHONE],
      ] as const
    ) {
      if (size) await page.setViewportSize(size);
      await page.emulateMedia({ colorScheme });
      await viewer.open(report);
      assert.deepEqual(await viewer.violations(), [], `${report.kind}, ${colorScheme}`);
    }
  });

  await test.step("can be read without scripts", async () => {
    const plain = await Viewer.start(browser, suite.path, { javaScriptEnabled: false });
    await plain.open(fail);
    assert.ok(!await plain.page.isVisible("#filters"));
    await plain.page.locator("summary", { hasText: "wire.hello" }).click();
    assert.match(await plain.page.innerText("#urgent"), /\+ howdy/);
  });

  assert.deepEqual(viewer.complaints, []);
});
