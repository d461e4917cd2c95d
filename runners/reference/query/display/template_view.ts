import type { ByteString } from "../../formats/bytes.ts";
import type { Ui } from "../../system/ui.ts";
import type { Layout } from "../templates/layout.ts";
import type { Patches } from "./patches.ts";
import type { ChangesetView } from "./view.ts";

/**
 * Changesets through a template. A `header` is shown whenever its text changes, and the `footer`
 * of the first changeset at the very end.
 */
export function templateView(ui: Ui, layout: Layout, patches: Patches): ChangesetView {
  let index = 0;
  let lastHeader: ByteString = "";
  let footer: ByteString = "";
  ui.write(layout.render("docheader"));
  return {
    show(changeset, { copies, extra, graphWidth }, write): void {
      const binding = { changeset, copies, fields: { graphwidth: graphWidth, ...extra, index } };
      const header = layout.render("header", binding);
      if (header !== lastHeader) ui.write(lastHeader = header);
      if (index++ > 0) write(layout.render("separator"));
      write(layout.render("item", binding));
      patches.show(changeset, graphWidth, write);
      footer ||= layout.render("footer", binding);
    },
    close: () => ui.write(footer + layout.render("docfooter")),
  };
}
