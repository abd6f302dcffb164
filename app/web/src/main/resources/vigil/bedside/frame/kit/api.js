// The JSON routes. A failure is an Error whose message can be shown as it is.

/** A pulled cable raises no error, and a button must not wait for ever. */
const PATIENCE_MILLIS = 60_000;

export function address(path, query) {
  const fields = Object.entries(query).filter(([, value]) => value != null);
  return fields.length ? `${path}?${new URLSearchParams(fields)}` : path;
}

export function get(path, query = {}) {
  return call(address(path, query), {});
}

export function post(path, body = {}) {
  const headers = { 'Content-Type': 'application/json' };
  return call(path, { method: 'POST', headers, body: JSON.stringify(body), signal: AbortSignal.timeout(PATIENCE_MILLIS) });
}

/** Has a recording analysed, if it is not yet, and resolves to its report's address. */
export async function prepareReport(signal, recording) {
  for (;;) {
    signal.throwIfAborted();
    const { ready, report } = await post('/api/report', { recording }); // the unit waits a while before it says no
    if (ready) return report;
  }
}

export async function storedAnalysis(signal, recording) {
  await prepareReport(signal, recording);
  return get('/api/recording/analysis', { recording });
}

/** Runs the work now, and again after each pause, until the signal aborts. A hidden page asks nothing. */
export async function repeat(signal, pauseMillis, work) {
  while (!signal.aborted) {
    if (!document.hidden) {
      await work().catch(console.warn); // the header says when the unit cannot be reached
    }
    await new Promise(resolve => setTimeout(resolve, pauseMillis));
  }
}

async function call(url, options) {
  let response;
  let answer;
  try {
    response = await fetch(url, options);
    answer = await response.json();
  } catch {
    throw new Error('The unit did not answer. Try again when the connection is back.');
  }
  if (response.status === 401) location.reload(); // to the page that asks for the token
  if (!response.ok) throw new Error(answer.error);
  return answer;
}
