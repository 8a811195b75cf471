import {get, request} from './api.js';
import {clock, facts, fill, h, table} from './dom.js';
import {searching} from './search.js';

export function rules(context) {
  const search = searching(context);
  const [reload, scope, sources, results] = [h('span'), h('span'), h('div.stack'), h('section.card')];
  return {
    view: [
      h('div.heading', h('h1', 'Rules in force'), h('div.controls.push', search.box('text', 'Table, value or clause'), scope, reload)),
      sources,
      results,
    ],
    async refresh(status, isLatest) {
      const [inForce, found] = await Promise.all([get('rules'), get(`rules/rows?${search.parameters()}`)]);
      if (!isLatest()) {
        return;
      }
      const own = inForce.neighbours.map(each => each.neighbour);
      if (own.length > 0 && !scope.firstChild) {
        scope.append(search.choice('neighbour', 'Other neighbour', own, name => name));
      }
      const shown = inForce.neighbours.find(each => each.neighbour === context.query.get('neighbour')) ?? inForce;
      fill(reload, context.action('Reload files', () => request('POST', 'rules/reload'), {enabled: !status.readOnly}));
      fill(sources, facts([['Base', shown.base], ['Override files', shown.files.join(', ') || 'none'], ['Loaded', clock(inForce.loadedAt)]]));
      fill(results, table([
        ['Table', row => row.table],
        ['Row', row => row.text],
        ['Clause', row => row.clause],
        ['Source', row => h('span.soft', row.source)],
      ], found.items, 'No row matches.'), search.pager(found));
    },
  };
}
