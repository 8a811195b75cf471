import {count, h} from './dom.js';

const PAGE = 25;

/** The filters and the page of a list. They live in the address, so a search can be kept or sent on. */
export function searching({query, refresh}) {
  const set = (name, value) => {
    query.delete('offset');
    if (value) {
      query.set(name, value);
    } else {
      query.delete(name);
    }
    history.replaceState(null, '', `${location.hash.split('?')[0]}?${query}`);
    refresh();
  };
  return {
    parameters: () => `${query}&limit=${PAGE}`,

    box: (name, label) => h('input', {
      type: 'search', placeholder: label, 'aria-label': label, value: query.get(name),
      oninput: event => set(name, event.target.value.trim()),
    }),

    choice: (name, label, values, show) =>
      h('select', {'aria-label': label, onchange: event => set(name, event.target.value)},
        h('option', {value: ''}, `Any ${label.toLowerCase()}`),
        values.map(value => h('option', {value, selected: query.get(name) === value}, show(value)))),

    /** A filter that only a link can set, with the way to remove it. */
    chip: name => query.has(name) && h('button', {
      title: 'Remove this filter',
      onclick: event => {
        event.currentTarget.remove();
        set(name, '');
      },
    }, `${name}: ${query.get(name)} ×`),

    pager: ({items, offset, total}) => (total > 0 || offset > 0) && h('div.pager',
      h('span.soft', items.length ? `${count(offset + 1)}–${count(offset + items.length)} of ${count(total)}` : ''),
      h('button', {disabled: offset === 0, onclick: () => set('offset', Math.max(0, offset - PAGE))}, 'Previous'),
      h('button', {disabled: offset + PAGE >= total, onclick: () => set('offset', offset + PAGE)}, 'Next')),
  };
}
