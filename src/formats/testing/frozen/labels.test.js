// Labels are cited in papers. This test may never change: a numbering of further orders adds a test of its own.
import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { ask, walk } from '../../../questions/ask';

// ORDER.GROUP:CLASSES:DIGEST. The digest is of the addition table, then of every multiplication table in the order of
// K, a byte to a cell. Each was made by trying every automorphism on every class.
const ALL = `
  1.1:1:96a296d224f2 2.1:3:ca66c19bd667 3.1:5:551fd9408464 4.1:12:159d5b88f7ca 4.2:23:86a3235a9ea0 5.1:10:4a59e9e519ef
  6.1:39:0d7ca37722a6 6.2:60:faaf191bc453 7.1:24:a7f0a9fb116e 8.1:135:571b74fb282b 8.2:1159:f5b1bcc20026
  8.3:1447:3160daf04d91 8.4:281:a55964976336 8.5:834:c89460ef8382 9.1:222:3aceb872a53c 9.2:264:28dc770d44b7
  10.1:206:7ff25b2e6a6c 10.2:329:724b4ac8343b 11.1:139:339f1dee5784 12.1:824:c2f0d092a926 12.2:1749:0517ad1e3250
  12.3:483:fd5bd7b12660 12.4:48137:ea5c9a8f7ab7 12.5:3501:f523346422ab 13.1:454:38550263ac18 14.1:1821:8dd7f0d1bdf2
  14.2:2716:cc24aaf6f940 15.1:3817:bcc9382b3e9a`;

const WITH_IDENTITY = `
  1.1:1:96a296d224f2 2.1:1:090b5ea336d2 3.1:1:f9287b0c3bb4 4.1:1:14256a5e831d 4.2:5:b268bfda60dc 5.1:1:52ba69e53329
  6.1:0 6.2:1:0627661e7484 7.1:1:1b4435bbb6ea 8.1:1:0f886262b1cc 8.2:10:eb6b7e15de91 8.3:7:1aa27784d2f6 8.4:0
  8.5:35:b6be5db84967 9.1:1:17f1ac5472dc 9.2:10:8bfabc61006e 10.1:0 10.2:1:4b2c9e7a1e62 11.1:1:d3056bc16c30 12.1:0
  12.2:1:f23e3f5a2832 12.3:0 12.4:1:a87715363bf6 12.5:9:9e64bc068b6a 13.1:1:f3034a90fb9b 14.1:0 14.2:1:3d8c9b076815
  15.1:1:b12cd77fc43f 16.1:1:93ef3dae2e3a 16.2:51:1c58b85b29c6 16.3:132:ffccc11decf0 16.4:40:700578c771aa
  16.5:37:1d067d12edeb 16.6:33:e26bc2137bbf 16.7:0 16.8:0 16.9:0 16.10:470:d6d2fd2349f4 16.11:708:5fbbfa929196
  16.12:4:7ebf16c2929f 16.13:0 16.14:2798:ff332ca39f44 17.1:1:6fea06b6df2c 18.1:0 18.2:1:382746cc951c
  18.3:8:62693e0e45be 18.4:0 18.5:17:38be84b7883a 19.1:1:7b58829892fb 20.1:0 20.2:1:91e70084554c 20.3:0
  20.4:1:35d27bcd3c99 20.5:9:fbdcdb6490c7 21.1:0 21.2:1:507ab74be5dc 22.1:0 22.2:1:26d7a59cd018 23.1:1:2b5debbdc2a7
  24.1:0 24.2:1:6fb2b44bb854 24.3:0 24.4:0 24.5:1:9ca10b0f56e6 24.6:0 24.7:0 24.8:0 24.9:14:4280e768d4a0
  24.10:7:90168fb08f8e 24.11:0 24.12:0 24.13:8:33abb33b46fb 24.14:10:c2a5cfd47701 24.15:136:18567b26de5c
  25.1:1:1f7f93c06bd8 25.2:16:ce40321bfe10 26.1:0 26.2:1:7058df895fad 27.1:1:404df23756a1 27.2:20:aa22d661f403
  27.3:22:5c326926ad9d 27.4:4:332d78c7cc5c 27.5:202:579f832f613b 28.1:0 28.2:1:271f4427dca1 28.3:1:707a686d8c80
  28.4:9:88a49aa60328 29.1:1:e7d6d2cf7bc1 30.1:0 30.2:0 30.3:0 30.4:1:cda5b1167cdc 31.1:1:ced68c7c0630`;

const entries = (text) => text.trim().split(/\s+/);

test.each([
  ...entries(ALL).map((entry) => ['SmallNearRing', entry, 'labelled-near-rings', 'id']),
  ...entries(WITH_IDENTITY).map((entry) => ['SmallUnitalNearRing', entry, 'labelled-unital-near-rings', 'unital-id']),
])(
  '%s %s',
  (form, entry, list, id) => {
    const [, order, number, count, digest] = /(\d+)\.(\d+):(\d+):?(.*)/.exec(entry);
    const group = `SmallGroup(${order},${number})`;
    const samples = new Set([1, Math.ceil(count / 2), Number(count)]);
    const hash = createHash('sha256');
    let place = 0;
    for (const table of walk(group, list)) {
      const label = `${form}(${order},${number},${++place})`;
      if (place === 1) hash.update(Uint8Array.from(ask(label, 'operations').value.plus.entries));
      for (const row of table) hash.update(Uint8Array.from(row));
      if (!samples.has(place)) continue;
      expect([...ask(label, 'operations').value.times.entries]).toEqual(table.flat());
      expect(ask(`nearring(${group}, ${JSON.stringify(table)})`, id).value).toEqual([order, number, place].map(Number));
    }
    expect(place).toBe(Number(count));
    expect(place > 0 ? hash.digest('hex').slice(0, 12) : '').toBe(digest);
    expect(ask(`${form}(${order},${number},${place + 1})`, 'size')).toHaveProperty('error');
  },
  120_000,
);
