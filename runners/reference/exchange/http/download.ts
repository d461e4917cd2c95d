import type { ByteString } from "../../formats/bytes.ts";
import { Abort } from "../../formats/errors.ts";
import type { ByteSource } from "../../formats/streams.ts";
import { lowerAscii } from "../../formats/strings.ts";
import { hidePassword, parseUrl } from "../../formats/url.ts";
import type { Ui } from "../../system/ui.ts";
import { HttpAgent } from "./agent.ts";

export interface Download extends ByteSource, Disposable {
  close(): void;
}

/** The body of an `http:` or `https:` URL. */
export function download(ui: Ui, location: ByteString): Download {
  const url = location.replace(/^[^:]*/, lowerAscii);
  if (!/^https?:\/\//.test(url)) {
    throw new Abort(`not an http or https URL: ${hidePassword(location)}`);
  }
  const agent = new HttpAgent(ui, parseUrl(url));
  try {
    const { body } = agent.send({ url: url.replace(/^(https?:\/\/)[^/]*@/, "$1") });
    const close = (): void => agent.close();
    return { read: (into) => body.read(into), close, [Symbol.dispose]: close };
  } catch (error) {
    agent.close();
    throw error;
  }
}
