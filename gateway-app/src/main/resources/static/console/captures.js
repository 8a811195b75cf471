import {get, request} from './api.js';
import {badge, card, clock, count, fill, h, mono, table} from './dom.js';

export function captures({action}) {
  const imsi = h('input', {type: 'search', placeholder: 'IMSI', 'aria-label': 'IMSI'});
  const link = h('select', {'aria-label': 'Link'});
  const keys = h('input', {type: 'checkbox'});
  const [start, list] = [h('span'), h('section.card')];
  const begin = () => request('POST', 'captures', {imsi: imsi.value.trim() || null, link: link.value || null, keys: keys.checked});
  return {
    view: [
      h('div.heading', h('h1', 'Captures')),
      card('Capture one subscriber or one link', h('form.body', imsi, h('span.soft', 'or'), link,
        h('label', keys, ' Keep the ciphering keys'), start)),
      list,
    ],
    async refresh(status) {
      const enabled = !status.readOnly;
      const [links, all] = await Promise.all([get('links'), get('captures')]);
      fill(link, h('option', {value: ''}, 'Choose a link'), links.map(({name}) => h('option', {value: name}, name)));
      fill(start, action('Start', begin, {enabled, type: 'submit'}));
      fill(list, table([
        ['Capture', each => each.id],
        ['Of', each => (each.imsi ? ['IMSI ', mono(each.imsi)] : `link ${each.link}`)],
        ['Since', each => clock(each.startedAt)],
        ['#Packets', each => count(each.packets)],
        ['#Octets', each => count(each.octets)],
        ['State', each => [badge(each.state), ' ', each.keys && badge('with_keys')]],
        ['', each => h('div.controls',
          action('Download', () => download(each.id)),
          each.state === 'running' && action('Stop', () => request('POST', `captures/${each.id}/stop`), {enabled}),
          action('Delete', () => request('DELETE', `captures/${each.id}`), {enabled}))],
      ], all, 'No capture yet. A capture is a pcap file that Wireshark opens with no settings.'));
    },
  };
}

/** A plain link cannot carry the token. */
async function download(id) {
  const file = await (await request('GET', `captures/${id}/pcap`)).blob();
  const href = URL.createObjectURL(file);
  h('a', {href, download: `baton-${id}.pcap`}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
