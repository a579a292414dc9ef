// Holds each translation against the English catalogue.
import { Junk, Message, Visitor, parse } from "@fluent/syntax";

class References extends Visitor {
  /** @type {Set<string>} */
  variables = new Set();
  /** @type {Set<string>} */
  messages = new Set();

  /** @param {import("@fluent/syntax").VariableReference} node */
  visitVariableReference(node) {
    this.variables.add(node.id.name);
  }

  /** @param {import("@fluent/syntax").MessageReference} node */
  visitMessageReference(node) {
    this.messages.add(node.id.name);
  }
}

/**
 * What each message takes and has, with what it takes for the messages that it refers to.
 * @param {string} text
 * @returns {{ shapes: Map<string, string>, referred: Set<string>, faults: string[] }}
 */
function read(text) {
  const { body } = parse(text, { withSpans: false });
  const faults = body.filter((entry) => entry instanceof Junk).map((junk) => `cannot be read at "${junk.content.split("\n")[0]}"`);
  /** @type {Map<string, References>} */
  const references = new Map();
  const messages = body.filter((entry) => entry instanceof Message);
  for (const message of messages) {
    if (references.has(message.id.name)) faults.push(`has ${message.id.name} twice`);
    const found = new References();
    found.visit(message);
    references.set(message.id.name, found);
  }
  /** @type {(id: string) => string[]} */
  const takes = (id) => [...(references.get(id)?.variables ?? []), ...[...(references.get(id)?.messages ?? [])].flatMap(takes)];
  /** @type {(message: Message) => string} */
  const shape = ({ id, attributes }) => [...new Set(takes(id.name))].sort().map((name) => `$${name}`).concat(attributes.map((each) => `.${each.id.name}`)).join(" ");
  const referred = new Set([...references.values()].flatMap((found) => [...found.messages]));
  faults.push(...[...referred].filter((id) => !references.has(id)).map((id) => `refers to ${id}, which it lacks`));
  if (text.split("<b>").length !== text.split("</b>").length) faults.push("has a <b> or a </b> too many");
  return { shapes: new Map(messages.map((message) => [message.id.name, shape(message)])), referred, faults };
}

/**
 * @param {Record<string, string>} catalogues By tag.
 * @param {Set<string>} said The messages that the code names.
 * @returns {string[]}
 */
export function faultsIn(catalogues, said) {
  const english = read(catalogues.en);
  return Object.entries(catalogues).flatMap(([tag, text]) => {
    const { shapes, faults } = read(text);
    for (const [id, shape] of english.shapes) {
      if (!shapes.has(id)) faults.push(`lacks ${id}`);
      else if (shapes.get(id) !== shape) faults.push(`has ${id} with "${shapes.get(id)}", where the English has "${shape}"`);
    }
    // A message with attributes names the values of an option, and the core's tests check those.
    const isUsed = (/** @type {string} */ id) => english.shapes.has(id) && (said.has(id) || english.referred.has(id) || english.shapes.get(id)?.startsWith("."));
    faults.push(...[...shapes.keys()].filter((id) => !isUsed(id)).map((id) => `has ${id}, which nothing says`));
    return faults.map((fault) => `${tag}.ftl ${fault}`);
  });
}
