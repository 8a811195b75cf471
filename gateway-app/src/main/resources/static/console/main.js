import {get, hasToken, setToken} from './api.js';
import {badge, empty, fill, h} from './dom.js';
import {call, calls} from './calls.js';
import {captures} from './captures.js';
import {handover, handovers} from './handovers.js';
import {overview} from './overview.js';
import {rules} from './rules.js';

// A page is a function of its context that returns {view, refresh}. Only refresh talks to the gateway.
const ROUTES = [
  [/^\/$/, overview],
  [/^\/handovers$/, handovers],
  [/^\/handovers\/(\d+)$/, handover],
  [/^\/calls$/, calls],
  [/^\/calls\/(\d+)$/, call],
  [/^\/captures$/, captures],
  [/^\/rules$/, rules],
];
const REFRESH_MILLIS = 1500;
const [main, notice, identity] = ['page', 'notice', 'identity'].map(id => document.getElementById(id));

let page = null;
let timer = 0;
let turn = 0;
let actionFailed = false;

function tell(text) {
  notice.textContent = text;
  notice.hidden = !text;
}

function open() {
  const [path, query] = (location.hash.slice(1) || '/').split('?');
  for (const tab of document.querySelectorAll('nav a')) {
    tab.toggleAttribute('aria-current', false);
    if (tab.hash.split('/')[1] === path.split('/')[1]) {
      tab.setAttribute('aria-current', 'page');
    }
  }
  const [pattern, build] = ROUTES.find(([each]) => each.test(path)) ?? [/(.*)/, unknown];
  page = build({id: path.match(pattern)[1], query: new URLSearchParams(query), refresh, action});
  main.replaceChildren(...page.view);
  actionFailed = false;
  refresh();
}

const unknown = () => ({view: [empty('There is no such page.')], refresh() {}});

async function refresh() {
  clearTimeout(timer);
  const [shown, mine] = [page, ++turn];
  try {
    const status = await get('status');
    document.title = `${status.name} · Baton`;
    fill(identity, h('strong', status.name), h('span.soft', `point code ${status.pointCode} · ${status.version}`), badge(status.state));
    await shown.refresh(status, () => mine === turn);
    if (!actionFailed) {
      tell('');
    }
  } catch (problem) {
    if (mine !== turn) {
      return;
    }
    if (problem.status === 401) {
      signIn();
      return;
    }
    tell(problem.message);
  }
  if (mine === turn && !document.hidden) {
    timer = setTimeout(refresh, REFRESH_MILLIS);
  }
}

/** A button that asks the gateway for something. Without a token the gateway only reads, and the button says so. */
function action(label, work, {enabled = true, confirmation, type = 'button'} = {}) {
  const onclick = async event => {
    event.preventDefault();
    if (confirmation && !confirm(confirmation)) {
      return;
    }
    try {
      await work();
      actionFailed = false;
    } catch (problem) {
      actionFailed = true;
      tell(problem.message);
    }
    refresh();
  };
  const title = enabled ? null : 'This gateway has no token, so it is read-only.';
  return h('button', {type, onclick, disabled: !enabled, title}, label);
}

function signIn() {
  tell(hasToken() ? 'That is not this gateway’s token.' : '');
  setToken(null);
  if (main.querySelector('.sign-in')) {
    return;
  }
  const input = h('input', {type: 'password', 'aria-label': 'Token', required: true, pattern: '\\s*[!-~]+\\s*'});
  const onsubmit = event => {
    event.preventDefault();
    setToken(input.value.trim());
    open();
  };
  main.replaceChildren(h('section.card.sign-in',
    h('h1', 'Sign in'),
    h('p.soft', 'Enter the token from the gateway’s token file or from BATON_HTTP_TOKEN. It stays in this tab.'),
    h('form', {onsubmit}, input, h('button', 'Sign in'))));
  input.focus();
}

addEventListener('hashchange', open);
document.addEventListener('visibilitychange', () => document.hidden || refresh());
open();
