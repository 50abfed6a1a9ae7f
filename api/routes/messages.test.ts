import { afterAll, describe, expect, test } from 'vitest';
import { madeUpEdrpou } from '../../cli/demo/made-up.ts';
import { liveScenario, NOBODY } from '../../test/scenario/live-driver.ts';
import { tooLate, wrong } from '../../test/scenario/scenario.ts';

const scenario = await (await liveScenario('2025-03-03', afterAll)).flatMarket(2);
const { driver } = scenario;
const consumer = { name: 'ТОВ «Ґава»', code: madeUpEdrpou(700), kind: 'business', email: 'gava@example.com' };
const file = await scenario.join('tsukrovyk-4', { number: '7/Е', consumer });
const other = await scenario.join('delekta-8', { number: '8/Е' });

const list = async (query) => (await driver.call('GET', `/messages?${query}`)).data;
const settingOf = async (kind, offer) =>
  (await driver.call('GET', `/message-settings${offer ? `?offer=${offer}` : ''}`)).find((one) => one.kind === kind);

async function set(kind, offer, change) {
  const { sending, wording, revision } = await settingOf(kind, offer);
  return driver.change('PUT', `/message-settings/${kind}`, {
    offer,
    sending,
    wording,
    basedOn: revision,
    ...change({ sending, wording }),
  });
}
const subject =
  (text) =>
  ({ wording }) => ({ wording: { ...wording, uk: { ...wording.uk, subject: text } } });

describe('settings', () => {
  test('an offer follows those for all offers in each part that it has not changed', async () => {
    await set('payment-due', 'tsukrovyk-4', () => ({ sending: { channels: ['cabinet', 'email'], daysAhead: 4 } }));
    await set('payment-due', undefined, subject('Час платити: {{ unpaid }}'));
    expect(await settingOf('payment-due', 'tsukrovyk-4')).toMatchObject({
      own: ['sending'],
      sending: { channels: ['email', 'cabinet'], daysAhead: 4 },
      wording: { uk: { subject: 'Час платити: {{ unpaid }}' } },
    });
    expect(await settingOf('payment-due', 'delekta-8')).toMatchObject({ own: [], sending: { daysAhead: 2 } });
  });

  test('move a timer that is already running, and word the message', async () => {
    await scenario.on('2025-03-10');
    await set('payment-due', 'tsukrovyk-4', () => ({ sending: { channels: ['cabinet'], daysAhead: 3 } }));
    await scenario.on('2025-03-14');
    expect(await file.messages('payment-due')).toMatchObject([
      {
        createdOn: '2025-03-12',
        subject: { uk: 'Час платити: 6\u00a0000,00\u00a0грн' },
        deliveries: [{ channel: 'cabinet' }],
      },
    ]);
  });

  test('do not reword a message that has been written', async () => {
    await set('payment-due', undefined, subject('Інакше'));
    expect((await file.messages('payment-due'))[0].subject.uk).toMatch(/^Час платити/);
  });

  test('that switch a message off leave it on record, with no delivery', async () => {
    await set('payment-received', 'delekta-8', () => ({ sending: { channels: [] } }));
    await other.pay('1.00');
    expect(await other.messages('payment-received')).toMatchObject([{ deliveries: [] }]);
  });

  test('are refused with the place of the fault, and when someone else has changed them', async () => {
    await expect(set('ended', undefined, subject('{{ unpaid }}'))).rejects.toMatchObject(wrong('wording.uk.subject'));
    await expect(set('breach', undefined, () => ({ sending: { channels: [] } }))).rejects.toMatchObject(
      wrong('sending.channels'),
    );
    await expect(set('digest', undefined, () => ({ offer: 'solipower' }))).rejects.toMatchObject(wrong('offer'));
    await expect(set('ended', undefined, () => ({ offer: 'nothing' }))).rejects.toMatchObject(wrong('offer'));
    await expect(set('payment-due', undefined, () => ({ basedOn: 0 }))).rejects.toMatchObject(tooLate);
  });
});

describe('with no server set', () => {
  test('a message is kept, shown as not sent, and costs no workflow', async () => {
    expect(await file.messages('invoice')).toMatchObject([
      {
        deliveries: [
          { channel: 'email', status: 'not-sent', cause: 'not-set' },
          { channel: 'cabinet', status: 'shown' },
        ],
      },
    ]);
    expect(await list('status=sent')).toEqual([]);
    expect(
      await driver.store.db.selectFrom('deliveries').where('batchId', 'is not', null).select('id').execute(),
    ).toEqual([]);
  });

  test('a legal notice is a task at once, until an operator records that it was delivered another way', async () => {
    await scenario.on('2025-03-18');
    await file.record('supplier-notice', { ground: 'overdue' });
    const [{ id }] = await file.messages('termination-notice');
    await driver.redo();
    expect(await file.tasks('notice-undelivered')).toEqual([id]);
    await expect(driver.call('POST', '/messages/resend', { ids: [id] })).rejects.toThrow(
      'E-mail: no server is set for it',
    );

    const { history } = await driver.call('POST', `/messages/${id}/by-hand`, {
      outcome: 'handed',
      note: 'Укрпошта, № 0123',
    });
    expect(history.at(-1)).toMatchObject({
      channel: 'hand',
      status: 'sent',
      note: 'Укрпошта, № 0123',
      changedOn: '2025-03-18',
    });
    expect(await file.tasks('notice-undelivered')).toEqual([]);
  });
});

test('staff have a digest on each working day that the clock stops on, with the deadlines until the next', async () => {
  await scenario.on('2025-04-04');
  await scenario.on('2025-04-05');
  await scenario.on('2025-04-11');
  await driver.redo();
  const digests = await list('kind=digest&order=asc');
  expect(digests.map(({ createdOn }) => createdOn)).toEqual([
    '2025-03-03',
    '2025-03-10',
    '2025-03-14',
    '2025-03-18',
    '2025-04-04',
    '2025-04-11',
  ]);
  expect(digests[2].details).toMatchObject({ deadlines: [], overdue: '0.00' });
  expect(digests[4].details).toEqual({ tasks: [], deadlines: [], overdue: '6000.00', undelivered: 0, troubled: 0 });
  expect(digests[5].details.tasks).toContainEqual({ kind: 'may-terminate', count: 1 });
});

test('staff hear of a stale rate once, and again only when it goes stale anew', async () => {
  const confirm = (confirmedThrough) =>
    scenario.series('nbu-rate', { values: [{ from: '2025-04-01', value: '15.5' }], confirmedThrough });
  await confirm('2025-04-13');
  for (const day of ['2025-04-13', '2025-04-14', '2025-04-15']) await scenario.on(day);
  await confirm('2025-04-16');
  await scenario.on('2025-04-17');
  expect(
    (await list('kind=stale-rate&order=asc')).map(({ createdOn, details }) => [createdOn, details.confirmedThrough]),
  ).toEqual([
    ['2025-04-14', '2025-04-13'],
    ['2025-04-17', '2025-04-16'],
  ]);
  expect((await list('kind=digest')).find(({ createdOn }) => createdOn === '2025-04-15').details.deadlines).toEqual([
    { kind: 'payment-due', count: 1 },
  ]);
});

test('the list is searched and filtered, and a contract’s own has nothing that was for staff', async () => {
  expect((await list('q=ґава&kind=invoice&channel=email&status=not-sent')).at(-1)).toMatchObject({
    contractNumber: '7/Е',
    consumerName: 'ТОВ «Ґава»',
  });
  expect(await list(`contractId=${other.id}&audience=staff`)).toMatchObject([{ kind: 'invoice-due-out' }]);
  expect((await driver.messages(other.id)).filter(({ audience }) => audience !== 'consumer')).toEqual([]);
  await expect(driver.call('GET', `/messages/${NOBODY}`)).rejects.toMatchObject({ kind: 'not-found' });
});
