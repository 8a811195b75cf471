import {duration, empty, h} from './dom.js';

const TYPES = {bss: 'BSS', rns: 'RNS', core: 'core MSC', neighbour: 'neighbour MSC'};
const SHALLOW = 3;
const AFTERMATH = 6;

/** A call's messages as a ladder, beside the one that is chosen: decoded, with the rule rows that produced it. */
export function ladder() {
  const view = h('div.trace');
  const inspector = h('section.card.inspector', {'aria-live': 'polite'});
  let drawn = null;
  let chosen = null;

  function show(messages, {self, first, origin}) {
    const key = messages.map(message => message.id).join();
    if (key === drawn || (drawn && messages.length === 0)) {
      return;
    }
    drawn = key;
    if (messages.length === 0) {
      view.replaceChildren(h('section.card', empty('The history no longer holds these messages.')));
      return;
    }
    const lanes = lanesOf(messages, first);
    const zero = Date.parse(origin ?? messages[0].at);
    const choose = index => {
      chosen = messages[index].id;
      rungs.forEach((each, at) => each.setAttribute('aria-pressed', at === index));
      inspector.replaceChildren(...inspect(messages[index]));
    };
    const rungs = messages.map((message, index) => rung(message, lanes, zero, () => choose(index)));
    const onkeydown = event => {
      const next = rungs[rungs.indexOf(event.target) + {ArrowDown: 1, ArrowUp: -1}[event.key]];
      if (next && !next.hidden) {
        event.preventDefault();
        next.focus();
        next.click();
      }
    };
    const head = lane => lane
      ? h('div.lane', h('strong', lane.peer), h('small', TYPES[lane.peerType]))
      : h('div.lane.self', h('strong', self), h('small', 'Baton'));
    view.replaceChildren(
      h('section.card.scroll', h('div.ladder', {style: {'--lanes': lanes.length}, onkeydown},
        h('div.lanes', h('div', lanes.map(head))), folded(messages, rungs))),
      inspector);
    const preferred = [each => each.id === chosen, each => each.decisive, each => each.during, () => true];
    choose(preferred.map(test => messages.findIndex(test)).find(index => index >= 0));
  }

  return {view, show};
}

/** Puts away the rest of the call, before the handover and after its aftermath. */
function folded(messages, rungs) {
  const first = messages.findIndex(each => each.during);
  if (first < 0) {
    return rungs;
  }
  const end = messages.findLastIndex(each => each.during) + 1 + AFTERMATH;
  const fold = (part, when) => {
    if (part.length < 3) {
      return part;
    }
    part.forEach(each => each.toggleAttribute('hidden', true));
    const onclick = event => {
      part.forEach(each => each.toggleAttribute('hidden', false));
      event.currentTarget.remove();
    };
    return [h('button.fold', {type: 'button', onclick}, `Show ${part.length} ${when} messages of this call`), part];
  };
  return [fold(rungs.slice(0, first), 'earlier'), rungs.slice(first, end), fold(rungs.slice(end), 'later')];
}

/** The source stands left of the gateway, which is null here. The core, which only looks on, stands last. */
function lanesOf(messages, first) {
  const peers = [...new Map(messages.filter(each => each.peer).map(each => [each.peer, each])).values()];
  const rank = lane => (lane.peer === first ? 0 : lane.peerType === 'core' ? 2 : 1);
  peers.sort((a, b) => rank(a) - rank(b));
  return [...peers.slice(0, 1), null, ...peers.slice(1)];
}

function rung(message, lanes, zero, onclick) {
  const self = lanes.indexOf(null);
  const other = lanes.findIndex(lane => lane && lane.peer === message.peer);
  const across = (from, to) => ({'margin-left': `${(100 * from) / lanes.length}%`, width: `${(100 * (to - from)) / lanes.length}%`});
  const arrow = message.peer
    ? h([
      'span.arrow',
      (other > self) === (message.direction === 'sent') ? 'right' : 'left',
      message.carrier ? 'map' : message.protocol,
      message.decisive && 'decisive',
    ].filter(Boolean).join('.'),
    {style: across(Math.min(self, other) + 0.5, Math.max(self, other) + 0.5)},
    message.carrier && message.name !== message.carrier && h('small', message.carrier),
    message.name, message.nas && ` (${message.nas})`)
    : h('span.arrow.note', {style: across(Math.max(0, self - 0.3), Math.min(lanes.length, self + 1.3))}, message.name);
  const offset = Date.parse(message.at) - zero;
  return h(`button.rung.${message.during === false ? 'outside' : ''}`, {type: 'button', onclick},
    h('time', {title: message.at}, `${offset < 0 ? '−' : '+'}${duration(Math.abs(offset))}`),
    h('span.track', arrow));
}

function inspect(message) {
  const way = message.peer ? `${message.direction} ${message.direction === 'sent' ? 'to' : 'from'} ${message.peer}` : '';
  const rule = row => h('div.rule', row.text, h('small', [row.table, row.clause, row.source].filter(Boolean).join(' · ')));
  return [
    h('header', h('h2', message.peer ? message.name : 'Noted by the gateway'), h('span.soft', way)),
    h('div.body',
      !message.peer && h('p', message.name),
      message.carrier && message.carrier !== message.name && h('p.soft', `Carried in ${message.carrier}`),
      message.rules.length > 0 && [h('h3', 'Produced by these rules'), message.rules.map(rule)],
      message.fields.length > 0 && [h('h3', 'Decoded'), h('ul.tree', message.fields.map(field => branch(field, 0)))]),
  ];
}

function branch({name, value, children}, depth) {
  const label = [h('span.name', value == null ? name : `${name}: `), value];
  return h('li', children.length === 0
    ? label
    : h('details', {open: depth < SHALLOW}, h('summary', label), h('ul', children.map(child => branch(child, depth + 1)))));
}
