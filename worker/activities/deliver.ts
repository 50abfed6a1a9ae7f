import { heartbeat } from '@temporalio/activity';
import { ApplicationFailure, ApplicationFailureCategory } from '@temporalio/common';
import { untilDaytimeMs } from '../../messages/delivery.ts';
import { present } from '../../rules/base/invariant.ts';
import type { Verdict } from '../../rules/catalog/messages/channels.ts';
import { attachmentsOf } from '../../store/documents/file.ts';
import { type Attempt, beginAttempt, type DeliveryId, endAttempt } from '../../store/messages/attempts.ts';
import type { Store } from '../../store/store.ts';
import type { Channels } from '../channels/index.ts';

const HEARTBEAT_MS = 2000;

/** Temporal keeps the wait, so it survives a restart. The cause stays in PostgreSQL, since it may name a person. */
const putOff = (nextRetryDelay: number) =>
  ApplicationFailure.create({ message: 'Put off', nextRetryDelay, category: ApplicationFailureCategory.BENIGN });

function payloadOf({ message, letter }: Attempt) {
  const { id, kind, audience, createdOn, contractId, details, language, circumstances } = message;
  const contractNumber = circumstances.contract?.number ?? null;
  const data = {
    id,
    kind,
    audience,
    createdOn,
    contractId,
    contractNumber,
    details,
    language,
    subject: letter.subject,
    text: letter.body,
  };
  return { type: `${audience}.${kind.replaceAll('-', '_')}`, timestamp: message.raisedAt.toISOString(), data };
}

export function createSending(store: Store, channels: Channels) {
  async function send(attempt: Attempt): Promise<Verdict & { attachments?: string[] }> {
    const { deliveryId, channel, recipient, message, letter } = attempt;
    const { id, contractId, key } = message;
    if (channel === 'webhook') return present(channels.callWebhook, 'a receiver')(id, payloadOf(attempt));
    const to = present(recipient, 'an address');
    if (channel === 'sms')
      return present(channels.sendSms, 'a gateway')({ id: deliveryId, phone: to, text: letter.sms });
    const attachments = contractId ? await attachmentsOf(store, contractId, key) : [];
    const verdict = await present(
      channels.sendMail,
      'a mail server',
    )({ id, to, subject: letter.subject, text: letter.body, attachments });
    return { ...verdict, attachments: attachments.map(({ fileName }) => fileName) };
  }

  /** Returns how long to wait, if the delivery is not over. No transaction is open while a server is spoken to. */
  async function tryOnce(id: DeliveryId): Promise<number | undefined> {
    const nowMs = store.nowMs();
    const attempt = await store.write((tx) => beginAttempt(tx, id, channels, nowMs ? untilDaytimeMs(nowMs) : 0));
    if (typeof attempt !== 'object') return attempt;
    const { attachments = [], ...verdict } = await send(attempt).catch((error: Error) => {
      return { outcome: 'deferred' as const, detail: error.message, attachments: [] };
    });
    return store.write((tx) => endAttempt(tx, attempt, verdict, attachments));
  }

  return {
    async deliver(id: DeliveryId): Promise<void> {
      const beating = setInterval(heartbeat, HEARTBEAT_MS);
      const waitMs = await tryOnce(id).finally(() => clearInterval(beating));
      if (waitMs !== undefined) throw putOff(waitMs);
    },
  };
}

export type Sending = ReturnType<typeof createSending>;
