// The controller's HTTP interface.

const PATIENCE_MS = 6000;

/** Resolves to the JSON answer. A refusal rejects with its message and its `status`. */
export async function ask(path, { method = 'GET', body, keepalive } = {}) {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), PATIENCE_MS);
  try {
    const response = await fetch(path, { method, keepalive, signal: abort.signal, body: body && JSON.stringify(body) })
      .catch(() => Promise.reject(new Error('The controller cannot be reached.')));
    const answer = response.status === 204 ? null : await response.json();
    if (!response.ok) throw Object.assign(new Error(answer.message), { status: response.status });
    return answer;
  } finally {
    clearTimeout(timer);
  }
}

export const post = (path, body, options) => ask(path, { method: 'POST', body, ...options });
