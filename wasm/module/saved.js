// Links and scenario files under Node.
import { gunzipSync } from "node:zlib";
import { InputError } from "./input_error.js";
import { fragmentOf, linkFaults, mostUnpackedBytes, savedKind, splitLink } from "./link_format.js";

/**
 * The fields of a link, with those that were packed.
 * @param {string} link
 */
export function unpackLink(link) {
  const { fields, packed, stored } = splitLink(fragmentOf(link));
  if (stored !== undefined) throw new InputError(linkFaults.elsewhere);
  if (packed === undefined) return fields;
  try {
    return `${fields}&${gunzipSync(Buffer.from(packed, "base64url"), { maxOutputLength: mostUnpackedBytes })}`;
  } catch (error) {
    throw new InputError(error instanceof RangeError ? linkFaults.tooLarge : linkFaults.damaged);
  }
}

/**
 * Unpacks a link, and names a scenario file that was given as the graph for what it is.
 * @param {import("./engine.js").Settings} settings
 * @returns {import("./engine.js").Settings}
 */
export const withSavedScenario = (settings) =>
  settings.map(([name, value]) => {
    if (name === "link") return [name, unpackLink(String(value))];
    const kind = name === "graph" ? savedKind(value) : null;
    if (kind === "experiment") throw new InputError("this is an experiment: use nearopt experiment");
    return [kind ?? name, value];
  });
