// Calls the server. Each request carries all that it needs, since the server remembers nothing.
import { toJson } from './paths.js';
import { state } from './state.js';

/** A refusal, with the members of a problem document. */
export class Problem extends Error {
  constructor({ title, detail, errors = [] }) {
    super(detail);
    Object.assign(this, { title, detail, errors });
  }
}

const unreachable = () => new Problem({
  title: 'The server does not answer',
  detail: 'Start sedcheck serve again. Your work is kept in this browser.',
});

export const asProblem = fault => (fault instanceof Problem ? fault : new Problem({ title: 'The answer could not be shown', detail: fault.message }));

export function envelope(changes = {}) {
  const { design, standards, criteria, variances } = state;
  return toJson({ design, standards, criteria: criteria.map(({ name, text }) => ({ name, text })), variances, ...changes });
}

export function options() {
  return { units: state.units, strict: state.strict, asOf: state.asOf, date: state.date };
}

export async function send(path, parameters, body, signal) {
  const pairs = Object.entries(parameters).flatMap(([name, value]) => [value].flat().filter(Boolean).map(one => [name, one]));
  let response;
  try {
    response = await fetch(`workbench/${path}?${new URLSearchParams(pairs)}`, { method: body === undefined ? 'GET' : 'POST', body, signal });
  } catch {
    throw unreachable();
  }

  if (!response.ok) {
    throw new Problem(await response.json().catch(() => ({ title: 'The server refused', detail: `Status ${response.status}.` })));
  }

  return response;
}

/** Asks about the design that is open. */
export async function ask(path, signal, parameters = {}, changes = {}) {
  return (await send(path, { ...options(), ...parameters }, envelope(changes), signal)).json();
}

/** Runs one job at a time. Starting another aborts it, and an aborted job must show nothing. */
export class Latest {
  #running = new AbortController();

  cancel() {
    this.#running.abort();
  }

  start(delay, job) {
    this.cancel();
    const { signal } = (this.#running = new AbortController());
    setTimeout(() => signal.aborted || job(signal), delay);
  }
}
