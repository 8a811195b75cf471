const TOKEN = 'baton.token';

export class Problem extends Error {
  constructor(status, detail) {
    super(detail);
    this.status = status;
  }
}

/** The token lasts as long as the tab, and travels only in a header. */
export const hasToken = () => sessionStorage.getItem(TOKEN) !== null;
export const setToken = token => (token ? sessionStorage.setItem(TOKEN, token) : sessionStorage.removeItem(TOKEN));

export async function request(method, path, body) {
  const headers = body ? {'Content-Type': 'application/json'} : {};
  if (hasToken()) {
    headers.Authorization = `Bearer ${sessionStorage.getItem(TOKEN)}`;
  }
  let response;
  try {
    response = await fetch(`api/v1/${path}`, {method, headers, body: body && JSON.stringify(body)});
  } catch {
    throw new Problem(0, 'The gateway does not answer. What you see may be out of date.');
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Problem(response.status, problem.detail ?? `The gateway answered with status ${response.status}.`);
  }
  return response;
}

export const get = async path => (await request('GET', path)).json();
