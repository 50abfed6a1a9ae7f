import { say } from '../../rules/base/language.ts';
import type { Transaction } from '../transaction.ts';

/** The messages that went to the consumer's cabinet, newest first. */
export async function cabinetMessagesOf({ db }: Transaction, contractId: string) {
  const rows = await db
    .selectFrom('notifications')
    .innerJoin('letters', 'letters.messageId', 'notifications.id')
    .innerJoin('deliveries', 'deliveries.messageId', 'notifications.id')
    .select(['notifications.id', 'kind', 'createdOn', 'content'])
    .where('contractId', '=', contractId)
    .where('audience', '=', 'consumer')
    .where('channel', '=', 'cabinet')
    .orderBy('notifications.seq', 'desc')
    .execute();
  return rows.flatMap(({ content, ...row }) =>
    content
      ? { ...row, subject: say(content.en.subject, content.uk.subject), body: say(content.en.body, content.uk.body) }
      : [],
  );
}
